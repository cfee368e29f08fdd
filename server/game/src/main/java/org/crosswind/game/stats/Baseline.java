package org.crosswind.game.stats;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.function.Consumer;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Field;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.world.GameObject;

/**
 * Keeps an object's natural values while a temporary change replaces them. What they replace is
 * kept in its natural_ keys, and so is saved.
 */
public final class Baseline {
  private static final String PREFIX = "natural_";

  /** Put before a saved text, so that an empty text can be told from an absent key. */
  private static final String TEXT_PREFIX = "=";

  private Baseline() {}

  /** Undoes any earlier change, makes this one, and notes what it replaced. */
  public static void change(GameObject object, Consumer<Attributes> change) {
    restore(object);
    Values natural = object.values().copy();
    change.accept(natural);
    Flag.ALL.forEach(
        flag -> saveIfChanged(object, flag, natural.is(flag) ? 1 : 0, object.is(flag) ? 1 : 0));
    IntField.ALL.forEach(
        field -> saveIfChanged(object, field, natural.get(field), object.get(field)));
    RealField.ALL.forEach(
        field -> saveIfChanged(object, field, natural.get(field), object.get(field)));
    TextField.ALL.forEach(
        field ->
            saveIfChanged(
                object,
                field,
                TEXT_PREFIX + Strings.nullToEmpty(natural.get(field)),
                TEXT_PREFIX + Strings.nullToEmpty(object.get(field))));
  }

  private static void saveIfChanged(GameObject object, Field field, Object before, Object now) {
    if (!before.equals(now)) {
      object.setExtra(key(field), before.toString());
    }
  }

  public static void restore(GameObject object) {
    if (object.extras().keySet().stream().noneMatch(key -> key.startsWith(PREFIX))) {
      return;
    }
    Flag.ALL.forEach(
        flag -> restoreField(object, flag, text -> object.set(flag, text.equals("1"))));
    IntField.ALL.forEach(
        field ->
            restoreField(
                object,
                field,
                text ->
                    object.set(field, requireNonNullElse(Ints.tryParse(text), object.get(field)))));
    RealField.ALL.forEach(
        field ->
            restoreField(
                object,
                field,
                text -> {
                  Double value = Doubles.tryParse(text);
                  object.set(
                      field, value != null && Double.isFinite(value) ? value : object.get(field));
                }));
    TextField.ALL.forEach(
        field ->
            restoreField(
                object, field, text -> object.set(field, text.substring(TEXT_PREFIX.length()))));
  }

  private static void restoreField(GameObject object, Field field, Consumer<String> setter) {
    String text = object.extra(key(field));
    if (text != null) {
      object.setExtra(key(field), null);
      setter.accept(text);
    }
  }

  private static String key(Field field) {
    return PREFIX + field.key();
  }
}

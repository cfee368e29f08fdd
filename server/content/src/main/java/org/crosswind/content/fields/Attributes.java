package org.crosswind.content.fields;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Map;
import org.crosswind.content.Internal;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.jspecify.annotations.Nullable;

/** Something with a value for every field: a game object, or a description of one. */
public interface Attributes {
  /** The values as they are now. Read them; write through the owner, or a {@link Values#copy()}. */
  Values values();

  default boolean is(Flag flag) {
    return values().is(flag);
  }

  default int get(IntField field) {
    return values().get(field);
  }

  default long get(LongField field) {
    return values().longs[field.ordinal()];
  }

  default double get(RealField field) {
    return values().get(field);
  }

  default @Nullable String get(TextField field) {
    return values().texts[field.ordinal()];
  }

  default Face face() {
    return values().face;
  }

  default @Nullable Animation animation() {
    return values().animation;
  }

  /** The keys that are not in the table of fields. */
  default Map<String, String> extras() {
    return values().extras;
  }

  default @Nullable String extra(String key) {
    return extras().get(key);
  }

  /** The whole number under such a key; null if the key is absent or holds something else. */
  @Internal
  default @Nullable Integer extraInt(String key) {
    return Ints.tryParse(Strings.nullToEmpty(extra(key)));
  }

  /** The same for a finite number that may have a fraction. */
  @Internal
  default @Nullable Double extraReal(String key) {
    Double number = Doubles.tryParse(Strings.nullToEmpty(extra(key)));
    return number != null && Double.isFinite(number) ? number : null;
  }

  default ObjectType type() {
    return ObjectType.of(get(IntField.TYPE));
  }

  default String name() {
    return Strings.nullToEmpty(get(TextField.NAME));
  }

  default String pluralName() {
    return requireNonNullElse(get(TextField.NAME_PL), name());
  }

  /** How many things the object stands for. An nrof of 0 means one that never stacks. */
  default int count() {
    return Math.max(1, get(IntField.NROF));
  }

  default boolean isInvisible() {
    return get(IntField.INVISIBLE) != 0;
  }

  default boolean isCursedOrDamned() {
    return is(Flag.CURSED) || is(Flag.DAMNED);
  }

  /**
   * Whether what it holds is there only to be copied, and so takes no turns and gets no treasure of
   * its own.
   */
  default boolean holdsPatterns() {
    return type() == ObjectType.CREATOR
        || type() == ObjectType.CONVERTER
        || (is(Flag.GENERATOR) && is(Flag.USE_CONTENT_ON_GEN));
  }

  default boolean isIdentified() {
    return is(Flag.IDENTIFIED) || !type().isIdentifiable();
  }
}

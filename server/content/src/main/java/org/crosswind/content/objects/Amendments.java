package org.crosswind.content.objects;

import com.google.common.collect.Sets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;

/**
 * The changes that a reload of archetypes makes to the objects that exist. They become what they
 * would be if they had been saved before it and read after it.
 *
 * @param looksChanged whether any face, animation or picture is new or different
 */
public record Amendments(
    Map<Archetype, Succession.Former> changes, Faces faces, boolean looksChanged) {
  public boolean isEmpty() {
    return changes.isEmpty() && !looksChanged;
  }

  /** Whether the archetype now covers other squares. */
  public boolean isReshaped(Archetype archetype) {
    Succession.Former former = changes.get(archetype);
    return former != null && former.reshaped();
  }

  /** Gives the object each new value of its archetype, where it had the old one. */
  public void apply(Archetype archetype, MutableAttributes object) {
    Succession.Former former = changes.get(archetype);
    if (former != null) {
      int count = object.count();
      follow(former.values(), archetype.values(), object);
      if (object.count() != count) {
        object.set(IntField.NROF, count);
      }
    }
    if (looksChanged) {
      object.setFace(faces.face(object.face().name()));
      Animation animation = object.animation();
      object.setAnimation(animation == null ? null : faces.animation(animation.name()));
    }
  }

  private static void follow(Values old, Values now, MutableAttributes object) {
    Flag.ALL.forEach(
        flag -> follow(old, now, object, each -> each.is(flag), value -> object.set(flag, value)));
    IntField.ALL.forEach(
        field ->
            follow(old, now, object, each -> each.get(field), value -> object.set(field, value)));
    LongField.ALL.forEach(
        field ->
            follow(old, now, object, each -> each.get(field), value -> object.set(field, value)));
    RealField.ALL.forEach(
        field ->
            follow(old, now, object, each -> each.get(field), value -> object.set(field, value)));
    for (TextField field : TextField.ALL) {
      if (Objects.equals(object.get(field), old.get(field))) {
        object.set(field, now.get(field));
      }
    }
    for (String key : Sets.union(old.extras().keySet(), now.extras().keySet())) {
      if (Objects.equals(object.extra(key), old.extra(key))) {
        object.setExtra(key, now.extra(key));
      }
    }
    follow(old, now, object, Attributes::face, object::setFace);
    if (Objects.equals(object.animation(), old.animation())) {
      object.setAnimation(now.animation());
    }
  }

  private static <T> void follow(
      Values old, Values now, Attributes object, Function<Attributes, T> field, Consumer<T> write) {
    T was = field.apply(old);
    if (!was.equals(field.apply(now)) && was.equals(field.apply(object))) {
      write.accept(field.apply(now));
    }
  }
}

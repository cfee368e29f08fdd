package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a mark: an invisible force that records something about the creature that holds it. */
@Internal
public final class MarkFields {
  private MarkFields() {}

  /** What the mark records. Inventory checkers and detectors look for it. */
  public static @Nullable String code(Attributes mark) {
    return mark.get(TextField.SLAYING);
  }

  public static void setCode(MutableAttributes mark, @Nullable String code) {
    mark.set(TextField.SLAYING, code);
  }

  public static boolean isMark(Attributes item, String code) {
    return item.type() == ObjectType.FORCE && code.equals(code(item));
  }

  /** Whether the creature holds a mark with that code. */
  public static boolean isMarked(GameObject creature, String code) {
    return creature.inventory().find(item -> isMark(item, code)) != null;
  }
}

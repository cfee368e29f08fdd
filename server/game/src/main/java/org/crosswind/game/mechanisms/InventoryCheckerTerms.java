package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of an inventory checker, which names its reused fields for what they mean. */
record InventoryCheckerTerms(Attributes checker) {
  /** Whether it is satisfied by finding a match, rather than by finding none. */
  boolean wantsMatch() {
    return checker.get(IntField.LAST_SP) != 0;
  }

  /** Whether it takes away one of what it found. */
  boolean takesMatch() {
    return checker.get(IntField.LAST_HEAL) != 0;
  }

  /** Whether the object has the type, slaying, archetype and title that the checker asks for. */
  boolean matches(GameObject object) {
    int type = checker.get(IntField.HP);
    return (type == 0 || type == object.get(IntField.TYPE))
        && agrees(checker.get(TextField.SLAYING), object.get(TextField.SLAYING))
        && agrees(checker.get(TextField.RACE), object.archetype().id())
        && agrees(checker.get(TextField.TITLE), object.get(TextField.TITLE))
        && checker.is(Flag.UNPAID) == object.is(Flag.UNPAID);
  }

  private static boolean agrees(@Nullable String wanted, @Nullable String found) {
    return wanted == null || wanted.equals(found);
  }
}

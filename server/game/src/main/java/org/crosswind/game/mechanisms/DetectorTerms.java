package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a detector or pedestal, which says what it looks for. */
record DetectorTerms(Attributes detector) {
  @Nullable String wanted() {
    return detector.get(TextField.SLAYING);
  }

  /** Whether a detector looks inside what is on its square too. */
  boolean searchesInventories() {
    return detector.get(IntField.HP) != 0;
  }

  /** Whether a detector pushes while it finds what it wants, rather than while it does not. */
  boolean pushesWhenFound() {
    return detector.get(IntField.SP) == 1;
  }

  /** "player" names any player, and any other word the special key with that code. */
  static boolean isPlayerOrKey(GameObject object, String wanted) {
    return object.type() == ObjectType.PLAYER
        ? wanted.equals("player")
        : object.type() == ObjectType.SPECIAL_KEY && wanted.equals(KeyFields.code(object));
  }
}

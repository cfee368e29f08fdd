package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.world.GameObject;

/** A view of an altar or identify table, which says what sacrifice it asks for. */
record AltarTerms(Attributes altar) {
  /** In place of a name, this asks for coins of any kind. */
  static final String MONEY = "money";

  boolean wantsMoney() {
    return MONEY.equals(altar.get(TextField.SLAYING));
  }

  /**
   * Whether the altar asks for money and this is some, or names the item by its archetype, name or
   * code.
   */
  boolean wants(GameObject offering) {
    String wanted = altar.get(TextField.SLAYING);
    if (wanted == null) {
      return false;
    }
    return wantsMoney()
        ? offering.type() == ObjectType.MONEY && worthOf(offering) > 0
        : wanted.equals(offering.archetype().id())
            || wanted.equals(offering.name())
            || wanted.equals(offering.get(TextField.SLAYING))
            || wanted.equals(ItemNames.base(offering, false));
  }

  /** How many items, or how much money in silver, one sacrifice is. */
  long price() {
    return altar.get(IntField.FOOD);
  }

  /** What one item of the stack counts towards the price. */
  long worthOf(GameObject stack) {
    return wantsMoney() ? stack.get(IntField.VALUE) : 1;
  }

  boolean acceptsLiving() {
    return altar.extra("accept_alive") != null;
  }
}

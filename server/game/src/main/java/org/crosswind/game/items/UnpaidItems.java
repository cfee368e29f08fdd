package org.crosswind.game.items;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Refusal;
import org.crosswind.world.GameObject;

/** Keeps players from using a shop's goods before they have paid for them. */
@Internal
public final class UnpaidItems {
  private UnpaidItems() {}

  /** Refuses if the item is unpaid. */
  public static void refuse(GameObject item) {
    refuse(item, item.name());
  }

  /**
   * @param name what the refusal calls the item
   */
  public static void refuse(GameObject item, String name) {
    Refusal.unless(!item.is(Flag.UNPAID), "The " + name + " has to be paid for first.");
  }
}

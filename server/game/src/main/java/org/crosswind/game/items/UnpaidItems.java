package org.crosswind.game.items;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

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
    refuse(item, name, null);
  }

  /** The same in a tone of its own. */
  public static void refuse(GameObject item, String name, @Nullable Tone tone) {
    Refusal.unless(!item.is(Flag.UNPAID), tone, "The " + name + " has to be paid for first.");
  }
}

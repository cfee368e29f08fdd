package org.crosswind.game.improvement;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.StackSplitter;
import org.crosswind.game.items.UnpaidItems;
import org.crosswind.game.items.Worthiness;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** An improvement scroll, which works on the marked weapon or armour. */
abstract class Improver implements Behaviour {
  private final ObjectFactory objects;
  private final Worthiness worthiness;
  private final Equipment equipment;

  Improver(ObjectFactory objects, Worthiness worthiness, Equipment equipment) {
    this.objects = objects;
    this.worthiness = worthiness;
    this.equipment = equipment;
  }

  /** Improves the item or refuses, and says what it did. */
  abstract String improve(Player player, GameObject scroll, GameObject item);

  @Override
  public final boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    Refusal.unless(
        player.isDungeonMaster() || player.square().find(other -> other.is(Flag.NO_MAGIC)) == null,
        "No magic works in this place.");
    GameObject item = player.marked();
    if (item == null) {
      throw new Refusal("First mark what you want to improve.");
    }
    UnpaidItems.refuse(item);
    PileLimits.requireRoomToSplit(item);
    player.tell(Tone.APPLIED, improve(player, self, item));
    self.consume(1);
    return true;
  }

  /**
   * Parts the item from the rest of its stack and adds to its item power. The item is unapplied
   * first if the player's level does not allow that much.
   */
  final void addItemPower(Player player, GameObject item, int power) {
    if (power > 0 && item.is(Flag.APPLIED) && !worthiness.bears(player.body(), power)) {
      equipment.takeOff(player.body(), item);
    }
    StackSplitter.leaveOne(item, objects);
    item.set(IntField.ITEM_POWER, Math.max(0, item.get(IntField.ITEM_POWER) + power));
  }
}

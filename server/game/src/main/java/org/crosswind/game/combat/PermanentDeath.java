package org.crosswind.game.combat;

import java.util.function.Consumer;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Permanent death (not_permadeth off): the inventory drops, a corpse stays, and the character is
 * gone.
 */
public record PermanentDeath(
    boolean inForce, ObjectFactory objects, Dice dice, Consumer<Player> afterlife) {
  private static final int LOSS_ODDS = 3;

  /** A character with no experience, or marked was_wiz, dies in the ordinary way instead. */
  boolean appliesTo(GameObject body) {
    return inForce && body.get(LongField.EXP) > 0 && !body.is(Flag.WAS_WIZ);
  }

  void removeCharacter(Player player, String epitaph) {
    Square square = player.square();
    dropInventory(player.body(), square);
    GameObject corpse = objects.create(StockName.PLAYER_CORPSE.id());
    if (corpse != null) {
      corpse.rename(player.name(), player.name());
      corpse.set(IntField.LEVEL, player.body().get(IntField.LEVEL));
      corpse.set(TextField.MSG, epitaph);
      corpse.set(Flag.UNIQUE, true);
      square.addApart(corpse);
    }
    player.sheet().remove(SheetKeys.PARTY);
    player.sheet().remove(SheetKeys.TITLE);
    afterlife.accept(player);
  }

  /**
   * Startequip and no_drop items vanish. Of the rest, one stack in three loses some or all of its
   * items, unless it is unique.
   */
  private void dropInventory(GameObject holder, Square square) {
    for (GameObject item : holder.contents()) {
      if (item.isInvisible()) {
        continue;
      }
      if (item.type() == ObjectType.CONTAINER) {
        dropInventory(item, square);
      }
      if (!item.is(Flag.UNIQUE)) {
        if (item.is(Flag.STARTEQUIP) || item.is(Flag.NO_DROP)) {
          item.destroy();
        } else if (dice.oneIn(LOSS_ODDS)) {
          item.consume(dice.between(1, item.count() - 1));
        }
      }
      if (!item.isDestroyed()) {
        item.set(Flag.APPLIED, false);
        item.set(Flag.INV_LOCKED, false);
        square.add(item);
      }
    }
  }
}

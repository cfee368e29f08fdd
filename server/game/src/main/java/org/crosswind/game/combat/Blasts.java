package org.crosswind.game.combat;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Square;

/** Applies an area attack to everything on a square: creatures, passengers and items. */
public final class Blasts {
  private final Harm harm;
  private final ItemSaves items;

  public Blasts(Harm harm, ItemSaves items) {
    this.harm = harm;
    this.items = items;
  }

  /** Hits the square with the source's dam. A large creature takes all of it. */
  public void hit(Square square, GameObject source, int types) {
    hit(square, source, source.get(IntField.DAM), types, true);
  }

  /**
   * @param whole false if a large creature takes only the square's share of the damage
   */
  public void hit(Square square, GameObject source, int amount, int types, boolean whole) {
    int attackTypes =
        (AttackType.CHAOS.isIn(types) ? harm.chaos() : types) & ~AttackType.COUNTERSPELL.bit();
    if (AttackType.COUNTERSPELL.isIn(types) && (attackTypes & ~AttackType.MAGIC.bit()) == 0) {
      return;
    }
    for (GameObject part : PileSurface.of(square, PileSurface.BLAST_DEPTH)) {
      GameObject target = part.head();
      if (part.square() != square || target == source || source.isDestroyed()) {
        continue;
      }
      if (target.type() == ObjectType.TRANSPORT) {
        Inventories.all(target, ObjectType.PLAYER)
            .forEach(passenger -> harm.deal(passenger, source, amount, attackTypes));
      }
      if (target.is(Flag.ALIVE) && whole) {
        harm.deal(target, source, amount, attackTypes);
      } else if (target.is(Flag.ALIVE)) {
        harm.dealToPart(target, source, amount, attackTypes);
      } else if (amount > 0
          && target.get(IntField.MOVE_BLOCK) == 0
          && (target.firstItem() == null || target.inventory().find(ObjectType.PLAYER) == null)) {
        items.expose(target, source, amount, attackTypes);
      }
    }
  }
}

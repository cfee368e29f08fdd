package org.crosswind.game.consumables;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.GameObject;

/** The potions with a lasting effect on a character, such as those that raise a stat. */
public final class Elixirs {

  private final Afflictions afflictions;

  public Elixirs(Afflictions afflictions) {
    this.afflictions = afflictions;
  }

  /**
   * Undoes depletion for a drinker up to the potion's level, and tells whether anything happened.
   */
  boolean restore(Player player, GameObject potion) {
    GameObject body = player.body();
    if (potion.isCursedOrDamned()) {
      afflictions.deplete(body);
      return true;
    }
    int level = potion.get(IntField.LEVEL);
    return (level < 0 || level >= body.get(IntField.LEVEL))
        && afflictions.cure(body, Ailment.DEPLETION);
  }

  /**
   * The improvement potion: raises the earliest hp, sp or grace roll of a past level that is not
   * the best to the best, or if cursed lowers one to the worst. Tells whether there was such a
   * roll.
   */
  boolean improve(Player player, boolean cursed) {
    var endowment = new Endowment(player);
    for (int level = 2;
        level <= Math.min(Endowment.ROLLED_LEVELS, player.body().get(IntField.LEVEL) - 1);
        level++) {
      for (Endowment.Pool pool : Endowment.Pool.values()) {
        int wanted = cursed ? 1 : endowment.rolled(pool, 1);
        if (endowment.rolled(pool, level) != wanted) {
          endowment.setRolled(pool, level, wanted);
          player.tell(
              cursed ? MessageType.APPLY_CURSED.plain() : Tone.APPLIED,
              cursed
                  ? "Some of your growth withers."
                  : "You become a little more what you might have been.");
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A cursed potion works backwards, unless it is worthless: those are made with negative figures.
   */
  static void changeStats(Player player, GameObject potion) {
    var endowment = new Endowment(player);
    int sign = potion.isCursedOrDamned() && potion.get(IntField.VALUE) != 0 ? -1 : 1;
    for (IntField stat : IntField.STATS) {
      int now = endowment.stat(stat);
      int limit = Math.max(now, Endowment.naturalLimit(player.body(), stat));
      endowment.setStat(
          stat, (int) Math.max(1, Math.min(limit, now + (long) sign * potion.get(stat))));
    }
  }
}

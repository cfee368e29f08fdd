package org.crosswind.game.stats;

import com.google.common.base.Ascii;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKey;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.GameObject;

/**
 * A character's natural stats, before equipment, and the hit points, mana and grace rolled at each
 * of its first ten levels.
 */
public final class Endowment {
  public static final int ROLLED_LEVELS = 10;
  private static final int NATURAL_LIMIT = 20;

  /** What is rolled at each level, and what the first level gives. */
  public enum Pool {
    HP(9),
    SP(6),
    GRACE(3);

    private final int first;

    Pool(int first) {
      this.first = first;
    }
  }

  private final Sheet sheet;

  public Endowment(Player player) {
    sheet = player.sheet();
  }

  public int stat(IntField stat) {
    return sheet.get(SheetKeys.stat(stat));
  }

  public void setStat(IntField stat, int value) {
    sheet.put(SheetKeys.stat(stat), value);
  }

  /** Takes points from a stat for good, down to 1. */
  @Internal
  public void lowerStat(IntField stat, int points) {
    setStat(stat, Math.max(1, stat(stat) - points));
  }

  /** How high potions can raise the stat, which depends on the race. */
  @Internal
  public static int naturalLimit(GameObject body, IntField stat) {
    return NATURAL_LIMIT + body.archetype().get(stat);
  }

  public int rolled(Pool pool, int level) {
    return level == 1 ? pool.first : sheet.get(key(pool, level));
  }

  public void setRolled(Pool pool, int level, int value) {
    sheet.put(key(pool, level), value);
  }

  void roll(int level, Dice dice) {
    sheet.put(key(Pool.HP, level), dice.roll(2, 4) + 1);
    sheet.put(key(Pool.SP, level), dice.roll(2, 3));
    sheet.put(key(Pool.GRACE, level), dice.roll(2, 2) - 1);
  }

  private static SheetKey<Integer> key(Pool pool, int level) {
    return SheetKeys.rolled(Ascii.toLowerCase(pool.name()), level);
  }
}

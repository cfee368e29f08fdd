package org.crosswind.game.stats;

import com.google.common.math.LongMath;
import com.google.common.primitives.Longs;
import org.crosswind.content.Internal;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** Experience, and the levels that follow from it, for a character and for each of its skills. */
public final class Experience {
  /** The player's own level went up or down by one. */
  public record LevelChanged(Player player, int from, int to) {}

  private final ExperienceTable table;
  private final Dice dice;
  private final Events events;

  public Experience(ExperienceTable table, Dice dice, Events events) {
    this.table = table;
    this.dice = dice;
    this.events = events;
  }

  /** Adds to, or takes from, the experience of the player's body or of one of its skills. */
  public void adjust(Player player, GameObject holder, long amount) {
    long most = 2 * table.needed(table.maxLevel());
    long now =
        Longs.constrainToRange(LongMath.saturatedAdd(holder.get(LongField.EXP), amount), 0, most);
    long earned = holder.get(LongField.TOTAL_EXP) + Math.max(0, now - holder.get(LongField.EXP));
    holder.set(LongField.EXP, now);
    holder.set(LongField.TOTAL_EXP, Longs.constrainToRange(earned, now, most));
    double expMultiplier = player.body().get(RealField.EXPMUL);
    int level = holder.get(IntField.LEVEL);
    while (level < table.maxLevel()
        && (double) now >= expMultiplier * (double) table.needed(level + 1)) {
      changeLevel(player, holder, ++level);
    }
    while (level > 1 && (double) now < expMultiplier * (double) table.needed(level)) {
      changeLevel(player, holder, --level);
    }
  }

  /** The experience that the character needs for a level, after its race's expmul. */
  @Internal
  public static long neededBy(GameObject body, ExperienceTable table, int level) {
    return (long) (body.get(RealField.EXPMUL) * (double) table.needed(level));
  }

  private void changeLevel(Player player, GameObject holder, int level) {
    int before = holder.get(IntField.LEVEL);
    boolean own = holder == player.body();
    holder.set(IntField.LEVEL, level);
    if (own && level > before && level <= Endowment.ROLLED_LEVELS) {
      new Endowment(player).roll(level, dice);
    }
    if (level > 1 || level < before) {
      player.tell(
          level > before ? Tone.LEVEL_GAIN : Tone.LEVEL_LOSS,
          (level > before ? "You rise to level " : "You fall to level ")
              + level
              + (own ? "." : " in " + holder.name() + "."));
    }
    if (own) {
      events.fire(new LevelChanged(player, before, level));
    }
  }
}

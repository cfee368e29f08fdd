package org.crosswind.game.stats;

import java.time.Duration;
import java.util.Locale;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** The command {@code statistics}, which shows the player's experience and stats. */
public final class StatisticsCommand extends Command {
  private static final Tone TONE = MessageType.COMMAND_STATISTICS.plain();

  private final ExperienceTable levels;

  public StatisticsCommand(ExperienceTable levels) {
    super(
        "statistics",
        Group.PLAYING,
        0,
        "Shows your experience, your statistics with and without gear, and how hard you hit.");
    this.levels = levels;
  }

  @Override
  public void run(Player player, Input input) {
    GameObject body = player.body();
    int level = body.get(IntField.LEVEL);
    player.tell(
        TONE,
        "Level "
            + level
            + " with "
            + body.get(LongField.EXP)
            + " experience; "
            + (level >= levels.maxLevel()
                ? "there is no higher."
                : "the next is at " + Experience.neededBy(body, levels, level + 1) + "."));
    player.tell(TONE, "[fixed]     own  now limit");
    for (IntField stat : IntField.STATS) {
      player.tell(
          TONE,
          String.format(
              Locale.ROOT,
              "[fixed]%s %4d %4d %5d",
              stat.key(),
              new Endowment(player).stat(stat),
              body.get(stat),
              Endowment.naturalLimit(body, stat)));
    }
    long perSecond =
        Math.round(
            Math.min(1, body.get(RealField.WEAPON_SPEED))
                * body.get(IntField.DAM)
                * 1000
                / (double) Clock.TICK.toMillis());
    player.tell(
        TONE,
        "You are "
            + (player.sheet().get(SheetKeys.PEACEFUL) ? "peaceful" : "hostile")
            + ", and deal up to "
            + perSecond
            + " damage a second.");
    int ticks = PlayTime.ticks(player);
    Duration played = Clock.TICK.multipliedBy(ticks);
    player.tell(
        TONE,
        "Time played: "
            + played.toHours()
            + " h "
            + played.toMinutesPart()
            + " min ("
            + ticks
            + " ticks).");
  }
}

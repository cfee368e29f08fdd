package org.crosswind.game.information;

import com.google.common.collect.ImmutableList;
import java.util.Locale;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameTime;

/** The command {@code time}, which tells the time and date of the game's calendar. */
public final class TimeCommand extends Command {
  public static final ImmutableList<String> DAYS =
      ImmutableList.of(
          "the Moon",
          "the Bull",
          "the Deception",
          "Thunder",
          "Freedom",
          "the Great Gods",
          "the Sun");
  public static final ImmutableList<String> MONTHS =
      ImmutableList.of(
          "Winter",
          "the Ice Dragon",
          "the Frost Giant",
          "Valriel",
          "Lythander",
          "the Harvest",
          "Gaea",
          "Futility",
          "the Dragon",
          "the Sun",
          "the Great Infernus",
          "Ruggilli",
          "the Dark Shades",
          "the Devourers",
          "Sorig",
          "the Ancient Darkness",
          "Gorokh");
  public static final ImmutableList<String> SEASONS =
      ImmutableList.of("New Year", "Growth", "Harvest", "Decay", "the Blizzard");

  private final Clock clock;

  public TimeCommand(Clock clock) {
    super(
        "time",
        Group.PLAYING,
        0,
        "Tells the game's time and date. A day has 28 hours, each of three real minutes.");
    this.clock = clock;
  }

  @Override
  public void run(Player player, Input input) {
    GameTime now = clock.time();
    player.tell(
        Tone.INFO,
        String.format(
            Locale.ROOT,
            "It is %d:%02d on the Day of %s, day %d of the Month of %s, in the Season of %s of the year %d.",
            now.hour(),
            now.minute(),
            DAYS.get(now.day() % DAYS.size()),
            now.day() + 1,
            MONTHS.get(now.month()),
            SEASONS.get(now.season()),
            now.year() + 1));
    if (player.isDungeonMaster()) {
      player.tell(MessageType.COMMAND_DEBUG.plain(), "The world is " + now.ticks() + " ticks old.");
    }
  }
}

package org.crosswind.python;

import java.util.Locale;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** Shows where scripts' time goes. */
final class ScriptTimesCommand extends Command {
  private static final int SHOWN = 20;

  private final ScriptTimes times;

  ScriptTimesCommand(ScriptTimes times) {
    super(
        "script_times (reset)",
        Group.DUNGEON_MASTER,
        0,
        "Lists the "
            + SHOWN
            + " scripts that have taken the most time, or starts counting afresh.");
    this.times = times;
  }

  @Override
  public void run(Player player, Input input) {
    expect(input.text().isEmpty() || input.text().equals("reset"));
    if (!input.text().isEmpty()) {
      times.clear();
    }
    player.tell(Tone.INFO, "[fixed]total ms  longest     runs faults script");
    times.ranked().stream()
        .limit(SHOWN)
        .forEach(
            entry -> {
              ScriptTimes.Tally tally = entry.getValue();
              player.tell(
                  Tone.INFO,
                  String.format(
                      Locale.ROOT,
                      "[fixed]%8.1f %8.1f %8d %6d %s",
                      tally.nanos / 1e6,
                      tally.longestNanos / 1e6,
                      tally.runs,
                      tally.faults,
                      entry.getKey()));
            });
  }
}

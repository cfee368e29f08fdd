package org.crosswind.game.combat;

import java.util.Set;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** The command {@code rotateshoottype}, which selects the next or previous range attack. */
public final class RotateCommand extends Command {
  private final Ranges ranges;

  public RotateCommand(Ranges ranges) {
    super(
        "rotateshoottype (+ | -)",
        Group.PLAYING,
        0,
        "Changes what you fire to the next thing you have ready, or with - the one before: bow, spell, wand or rod, skill, nothing.");
    this.ranges = ranges;
  }

  @Override
  public void run(Player player, Input input) {
    expect(Set.of("", "+", "-", "1", "-1").contains(input.text()));
    ranges.rotate(player, !input.text().startsWith("-"));
    player.tell(ranges.selected(player) == null ? Tone.MISTAKE : Tone.SUCCESS, player.range());
  }
}

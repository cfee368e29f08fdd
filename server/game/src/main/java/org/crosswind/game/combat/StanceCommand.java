package org.crosswind.game.combat;

import com.google.common.base.Ascii;
import java.util.Set;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** Turns one of the sheet's switches on, off or over. */
public final class StanceCommand extends Command {
  /** A switch, how a new character has it, and what to say of each state. */
  private record Stance(String key, boolean initial, String on, String off) {}

  private final Stance stance;

  private StanceCommand(String name, Stance stance, String help) {
    super(name + " (on | off)", Group.PLAYING, 0, help);
    this.stance = stance;
  }

  public static StanceCommand brace() {
    return new StanceCommand(
        "brace",
        new Stance("braced", false, "You plant your feet.", "You are free to move."),
        "Keeps you on the spot, so that a direction only attacks. While braced you hit less, are hit more, and earn a fifth of the experience.");
  }

  public static StanceCommand peaceful() {
    return new StanceCommand(
        "peaceful",
        new Stance(
            "peaceful",
            true,
            "You are peaceful.",
            "You are hostile, and will strike other players."),
        "Switches between pushing and attacking the players and harmless creatures that you walk into. While peaceful, your stray shots barely hurt other players.");
  }

  @Override
  public void run(Player player, Input input) {
    String word = Ascii.toLowerCase(input.text());
    expect(Set.of("", "on", "off", "1", "0").contains(word));
    boolean on =
        word.isEmpty()
            ? !player.sheet().isOn(stance.key, stance.initial)
            : word.equals("on") || word.equals("1");
    player.sheet().set(stance.key, on);
    player.tell(Tone.SUCCESS, on ? stance.on : stance.off);
  }
}

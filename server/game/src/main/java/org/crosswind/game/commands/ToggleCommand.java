package org.crosswind.game.commands;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** A command that turns one of the player's settings on or off. */
public final class ToggleCommand extends Command {
  /** What is switched, and what the player is told of each state. */
  public record Toggle(
      Predicate<Player> isOn, BiConsumer<Player, Boolean> set, String on, String off) {}

  private static final Tone TONE = MessageType.COMMAND_CONFIG.plain();

  private final Toggle toggle;

  public ToggleCommand(String name, Group group, String help, Toggle toggle) {
    super(name + " (on | off)", group, 0, help);
    this.toggle = toggle;
  }

  @Override
  public void run(Player player, Input input) {
    String word = Ascii.toLowerCase(input.text());
    expect(List.of("", "on", "off", "1", "0").contains(word));
    boolean on = word.isEmpty() ? !toggle.isOn.test(player) : word.equals("on") || word.equals("1");
    toggle.set.accept(player, on);
    player.tell(TONE, on ? toggle.on : toggle.off);
  }
}

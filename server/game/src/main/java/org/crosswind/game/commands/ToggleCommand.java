package org.crosswind.game.commands;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.crosswind.content.Internal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** A command that turns one of the player's settings on or off. */
public final class ToggleCommand extends Command {
  /** What is switched, and what the player is told of each state. */
  public record Toggle(
      Predicate<Player> isOn, BiConsumer<Player, Boolean> set, String on, String off) {}

  private static final ImmutableSet<String> ON = ImmutableSet.of("on", "1", "yes", "y");
  private static final ImmutableSet<String> OFF = ImmutableSet.of("off", "0", "no", "n");

  private final Tone tone;
  private final Toggle toggle;

  public ToggleCommand(String name, Group group, String help, Toggle toggle) {
    this(name, group, MessageType.COMMAND_CONFIG.plain(), help, toggle);
  }

  @Internal
  public ToggleCommand(String name, Group group, Tone tone, String help, Toggle toggle) {
    super(name + " (on | off)", group, 0, help);
    this.tone = tone;
    this.toggle = toggle;
  }

  @Override
  public void run(Player player, Input input) {
    String word = Ascii.toLowerCase(input.text());
    expect(word.isEmpty() || ON.contains(word) || OFF.contains(word));
    boolean on = word.isEmpty() ? !toggle.isOn.test(player) : ON.contains(word);
    toggle.set.accept(player, on);
    player.tell(tone, on ? toggle.on : toggle.off);
  }
}

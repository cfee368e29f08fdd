package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/** The command {@code me}, which shows the map the player's name followed by some words. */
public final class MeCommand extends Command {
  private static final Tone TONE = MessageType.COMMUNICATION_ME.in(Tone.Colour.BLUE);

  private final Roster roster;

  public MeCommand(Roster roster) {
    super(
        "me ACTION",
        Group.TALKING,
        0.1,
        "Shows everyone on your map your name followed by these words.");
    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    if (input.text().isEmpty()) {
      return;
    }
    Notice line = TONE.of(player.name() + " " + PlayerText.plain(input.text()));
    roster.on(player.square().map()).forEach(witness -> witness.notice(line));
  }
}

package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

public final class TellCommand extends Command {
  private final Roster roster;

  public TellCommand(Roster roster) {
    super(
        "tell PLAYER MESSAGE",
        Group.TALKING,
        0.1,
        "Speaks to one player, wherever they are. The start of the name is enough.");
    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    expect(input.words().size() >= 2);
    String name = input.words().get(0);
    Player listener = roster.match(name);
    String words = PlayerText.plain(input.text().substring(name.length()).strip());
    listener.tell(Tone.TELL, player.name() + " tells you: " + words);
    player.tell(Tone.TELL, "You tell " + listener.name() + ": " + words);
  }
}

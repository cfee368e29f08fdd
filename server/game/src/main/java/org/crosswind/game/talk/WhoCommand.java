package org.crosswind.game.talk;

import java.util.Comparator;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

public final class WhoCommand extends Command {
  private final Roster roster;

  public WhoCommand(Roster roster) {
    super("who", Group.PLAYING, 0, "Lists who is playing, and where.");
    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    player.tell(Tone.WHO, "Playing now: " + roster.all().size());
    roster.all().stream()
        .sorted(Comparator.comparing(Player::name, String.CASE_INSENSITIVE_ORDER))
        .forEach(
            other ->
                player.tell(
                    Tone.WHO,
                    other.name()
                        + " "
                        + other.title()
                        + (other.isDungeonMaster() ? " (dungeon master)" : "")
                        + " in "
                        + other.square().map().path()
                        + (player.isDungeonMaster()
                            ? ", level "
                                + other.body().get(IntField.LEVEL)
                                + ", from "
                                + other.address()
                            : "")));
  }
}

package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;

/** The command {@code tell}, which sends one player a private message. */
public final class TellCommand extends Command {
  private final Roster roster;
  private final Tells tells;

  private TellCommand(String name, Group group, String help, Roster roster, Tells tells) {
    super(name + " PLAYER MESSAGE", group, 0.1, help);
    this.roster = roster;
    this.tells = tells;
  }

  public static Command tell(Roster roster, Tells tells) {
    return new TellCommand(
        "tell",
        Group.TALKING,
        "Speaks to one player, wherever they are. The start of the name is enough.",
        roster,
        tells);
  }

  public static Command dmtell(Roster roster, Tells tells) {
    return new TellCommand(
        "dmtell",
        Group.DUNGEON_MASTER,
        "Speaks to one player, even one who has stopped listening.",
        roster,
        tells);
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.rest().isEmpty());
    Player named = roster.named(input.first());
    if (named != null && !player.knowsOf(named)) {
      // A hidden dungeon master gets the message, while the speaker finds nobody of that name.
      tells.deliver(player, named, input.rest());
    }
    tells.tell(
        player, roster.match(player, input.first()), input.rest(), group() == Group.DUNGEON_MASTER);
  }
}

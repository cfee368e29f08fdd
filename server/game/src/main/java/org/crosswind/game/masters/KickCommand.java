package org.crosswind.game.masters;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Urgency;

/** The dungeon master (DM) command {@code kick}, which saves a player and logs them out. */
public final class KickCommand extends Command {
  /** A dungeon master is putting a player out of the game. */
  public record Kicked(Player player, Player by) {}

  private final Roster roster;
  private final Events events;

  public KickCommand(Roster roster, Events events) {
    super(
        "kick PLAYER",
        Group.DUNGEON_MASTER,
        0,
        "Saves a player and puts them out of the game. They may come straight back.");
    this.roster = roster;
    this.events = events;
  }

  @Override
  public void run(Player player, Input input) {
    kick(roster.matchOther(player, input.text()), player);
  }

  void kick(Player culprit, Player master) {
    events.fire(new Kicked(culprit, master));
    roster.announce(
        Urgency.COMINGS_AND_GOINGS,
        MasterTones.PUNISHMENT,
        "A dungeon master shows " + culprit.name() + " the door.");
    culprit.leave(Player.Parting.KICKED);
  }
}

package org.crosswind.game.masters;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.game.commands.Command;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.world.Area;

/** The dungeon master (DM) commands that go to a player or summon one. */
public final class Visits {
  /** How far behind a follower may fall. */
  private static final int FOLLOW_DISTANCE = 4;

  private final Roster roster;
  private final Travel travel;
  private final Map<Player, Player> followed = new LinkedHashMap<>();

  public Visits(Roster roster, Travel travel) {
    this.roster = roster;
    this.travel = travel;
  }

  public List<Command> commands() {
    return List.of(
        MasterCommand.of(
            "teleport PLAYER",
            "Takes you to a player.",
            (master, input) -> {
              Player host = roster.matchOther(master, input.text());
              MasterCommand.bring(travel, master, host.square());
              if (!master.isHidden()) {
                host.tell(MasterTones.NOTICE, master.name() + " steps out of thin air.");
              }
              return "You go to " + host.name() + ".";
            }),
        MasterCommand.of(
            "summon PLAYER",
            "Brings a player to you.",
            (master, input) -> {
              Player guest = roster.matchOther(master, input.text());
              MasterCommand.bring(travel, guest, master.square());
              guest.tell(MasterTones.NOTICE, "A dungeon master calls you away.");
              return "You summon " + guest.name() + ".";
            }),
        MasterCommand.of(
            "follow (PLAYER)",
            MasterTones.NOTICE,
            "Keeps you near a player wherever they go. Without a name, it stops.",
            this::follow));
  }

  private String follow(Player master, Command.Input input) {
    if (input.text().isEmpty()) {
      followed.remove(master);
      return "You follow nobody.";
    }
    Player leader = roster.matchOther(master, input.text());
    followed.put(master, leader);
    return "You follow " + leader.name() + ".";
  }

  /** Call once a tick. */
  public void keepUp() {
    followed
        .entrySet()
        .removeIf(
            pair ->
                pair.getKey().isGone()
                    || !pair.getKey().isDungeonMaster()
                    || pair.getValue().isGone());
    followed.forEach(
        (master, leader) -> {
          if (!master.orders().isHeld()
              && Area.around(leader.square(), FOLLOW_DISTANCE).offsetOf(master.square()) == null) {
            MasterCommand.bring(travel, master, leader.square());
          }
        });
  }
}

package org.crosswind.game.masters;

import java.util.List;
import org.crosswind.game.accounts.Banishments;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.players.Urgency;
import org.crosswind.game.saves.Checkpoints;

/** The dungeon master (DM) commands for players who misbehave, such as {@code banish}. */
public final class Discipline {
  private static final int USUAL_FREEZE = 100;
  private static final int LONGEST_FREEZE = 30_000;

  private final Roster roster;
  private final Regions regions;
  private final Travel travel;
  private final KickCommand kick;
  private final Banishments banishments;
  private final Checkpoints checkpoints;

  public Discipline(
      Roster roster,
      Regions regions,
      Travel travel,
      Events events,
      Banishments banishments,
      Checkpoints checkpoints) {
    this.roster = roster;
    this.regions = regions;
    this.travel = travel;
    this.kick = new KickCommand(roster, events);
    this.banishments = banishments;
    this.checkpoints = checkpoints;
  }

  public List<Command> commands() {
    return List.of(
        kick,
        new Freeze(),
        MasterCommand.of(
            "arrest PLAYER",
            "Sends a player to the jail of the region they are in, and makes it their bed.",
            this::arrest),
        MasterCommand.of(
            "banish PLAYER",
            MessageType.COMMAND_DM.in(Tone.Colour.RED),
            "Kicks a player, and bars their address until 'unbanish'.",
            this::banish),
        MasterCommand.listing(
            "unbanish (ADDRESS)",
            "Lets a banished address back in, or lists them.",
            (master, address) -> unbanish(address)));
  }

  private String arrest(Player master, Command.Input input) {
    Player culprit = roster.matchOther(master, input.text());
    Destination cell = regions.jail(culprit.square().map());
    if (cell == null) {
      throw new Refusal("The region that " + culprit.name() + " is in has no jail.");
    }
    travel.send(
        culprit,
        cell,
        "You would be arrested, but the jail is closed.",
        () -> {
          culprit.setBed(cell);
          culprit.tell(MasterTones.NOTICE, "You are under arrest.");
        });
    return culprit.name() + " is sent to " + cell.path() + ".";
  }

  private String banish(Player master, Command.Input input) {
    Player culprit = roster.matchOther(master, input.text());
    checkpoints.include(
        banishments.add(culprit.address(), culprit.name() + ", by " + master.name()));
    roster.announce(
        Urgency.COMINGS_AND_GOINGS,
        MasterTones.PUNISHMENT,
        culprit.name() + " is banished by " + master.name() + ".");
    kick.kick(culprit, master);
    return "Nobody may now log in from " + culprit.address() + ".";
  }

  private List<String> unbanish(String address) {
    if (address.isEmpty()) {
      return banishments.all().entrySet().stream()
          .map(ban -> ban.getKey() + ": " + ban.getValue())
          .toList();
    }
    checkpoints.include(banishments.lift(address));
    return List.of(address + " is welcome again.");
  }

  private final class Freeze extends MasterCommand {
    Freeze() {
      super(
          "freeze (TICKS) PLAYER",
          "Keeps a player from acting for so many ticks, or " + USUAL_FREEZE + ".");
    }

    @Override
    String perform(Player master, Input input) {
      boolean timed = !input.rest().isEmpty();
      int ticks = timed ? number(input.first(), 0, LONGEST_FREEZE) : USUAL_FREEZE;
      Player culprit = roster.matchOther(master, timed ? input.rest() : input.first());
      culprit.body().setSpeedLeft(-ticks * culprit.body().speed());
      culprit.tell(MasterTones.PUNISHMENT, "A dungeon master roots you to the spot.");
      return culprit.name() + " is frozen for " + ticks + " ticks.";
    }
  }
}

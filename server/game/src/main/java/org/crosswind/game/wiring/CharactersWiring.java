package org.crosswind.game.wiring;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.characters.CharacterRecords;
import org.crosswind.game.characters.CharacterSaver;
import org.crosswind.game.characters.DeleteCommand;
import org.crosswind.game.characters.Departures;
import org.crosswind.game.characters.Entrance;
import org.crosswind.game.characters.NameClaims;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.characters.Outfitter;
import org.crosswind.game.characters.PasswdCommand;
import org.crosswind.game.characters.QuitCommand;
import org.crosswind.game.characters.SaveCommand;
import org.crosswind.game.characters.Savebed;
import org.crosswind.game.masters.ServerControls;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;

/** Builds and registers accounts, login and logout. */
public final class CharactersWiring {
  public final Accounts accounts;
  public final NameClaims claims = new NameClaims();
  public final CharacterRecords records;
  public final Origins origins;
  public final Outfitter outfitter;
  public final Entrance entrance;
  public final Departures departures;

  /** What dungeon masters have asked of the main loop. */
  public final ServerControls controls;

  public CharactersWiring(Core core, ItemsWiring items) {
    Surroundings outside = core.outside;

    controls = new ServerControls(core.roster, outside.wallClock());
    accounts =
        new Accounts(
            outside.store(), outside.passwords(), core.mailbox, core.config, outside.wallClock());
    records =
        new CharacterRecords(outside.store(), core.content, outside.background(), core.mailbox);
    origins = new Origins(core.content, core.config.settings(), core.dice);
    outfitter =
        new Outfitter(
            core.content,
            core.objects,
            core.treasures,
            items.equipment,
            core.stats,
            origins,
            core.events);
    entrance =
        new Entrance(
            accounts,
            records,
            claims,
            origins,
            outfitter,
            core.objects,
            core.travel,
            core.roster,
            core.checkpoints,
            core.events,
            core.mailbox,
            outside.wallClock());
    departures =
        new Departures(
            core.roster,
            claims,
            core.movement,
            core.checkpoints,
            core.events,
            core.guard,
            outside.wallClock());

    core.checkpoints.add(new CharacterSaver(core.roster));
    core.events.on(Roster.Joined.class, joined -> core.stats.refresh(joined.player()));
    core.events.on(
        Movement.ChangedMap.class,
        change -> {
          if (change.to() == null && change.player().parting() == Player.Parting.DELETED) {
            core.maps.discardHomes(change.player().name(), map -> !core.roster.on(map).isEmpty());
          }
        });
    core.behaviours.add(new Savebed(), ObjectType.SAVEBED);
    core.behaviours.passive(ObjectType.PLAYER, ObjectType.CLASS, ObjectType.DRAGON_FOCUS);

    core.commands.add(new SaveCommand(core.checkpoints));
    core.commands.add(new QuitCommand());
    core.commands.add(new PasswdCommand(accounts, core.mailbox));
    core.commands.add(new DeleteCommand(accounts, core.checkpoints, core.mailbox));
  }
}

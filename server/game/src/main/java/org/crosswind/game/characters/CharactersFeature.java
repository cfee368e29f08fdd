package org.crosswind.game.characters;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.treasure.Treasures;

/** Installs character creation, login, logout and savebeds. */
@Internal
public final class CharactersFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var accounts = setup.get(Accounts.class);
    var maps = setup.get(LoadedMaps.class);
    var claims = setup.share(new NameClaims());
    var records =
        setup.share(
            new CharacterRecords(setup.store, setup.content, setup.background, setup.mailbox));
    var origins = setup.share(new Origins(setup.content, setup.settings, setup.dice));
    var outfitter =
        setup.share(
            new Outfitter(
                setup.content,
                setup.objects,
                setup.get(Treasures.class),
                setup.get(Equipment.class),
                setup.get(PlayerStats.class),
                origins,
                setup.events));
    setup.share(
        new Entrance(
            accounts,
            records,
            claims,
            origins,
            outfitter,
            setup.objects,
            setup.get(Travel.class),
            setup.roster,
            setup.checkpoints,
            setup.events,
            setup.mailbox,
            setup.wallClock));
    setup.share(
        new Departures(
            setup.roster,
            claims,
            setup.get(Movement.class),
            setup.checkpoints,
            setup.events,
            setup.guard,
            setup.wallClock));

    var afterlife =
        setup.share(
            new Afterlife(
                setup.store,
                setup.mailbox,
                setup.checkpoints,
                setup.content,
                setup.objects,
                setup.get(Experience.class),
                setup.settings.isOn(Setting.RESURRECTION)));

    setup.checkpoints.add(new CharacterSaver(setup.roster));
    setup.events.on(Roster.Joined.class, joined -> afterlife.turnBack(joined.player()));
    setup.events.on(
        Movement.ChangedMap.class,
        change -> {
          if (change.to() == null && change.player().parting() == Player.Parting.DELETED) {
            maps.discardHomes(change.player().name(), map -> !setup.roster.on(map).isEmpty());
          }
        });
    setup.behaviours.add(new Savebed(), ObjectType.SAVEBED);
    setup.behaviours.passive(ObjectType.PLAYER, ObjectType.CLASS);

    setup.commands.add(new SaveCommand(setup.checkpoints));
    setup.commands.add(new QuitCommand());
    setup.commands.add(new PasswdCommand(accounts, setup.mailbox));
    setup.commands.add(new DeleteCommand(accounts, setup.checkpoints, setup.mailbox));
  }
}

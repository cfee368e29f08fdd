package org.crosswind.game.mechanisms;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.characters.Outfitter;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.treasure.Treasures;

/** Installs connections, and the buttons, gates, teleporters and other mechanisms of maps. */
@Internal
public final class MechanismsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.share(new Connections(setup.behaviours, setup.events));
    setup.share(new Doors(setup.objects, setup.get(Remains.class)));

    controls(setup);
    barriers(setup);
    movers(setup);
    creators(setup);
    hazards(setup);
  }

  private static void controls(Setup setup) {
    var connections = setup.get(Connections.class);
    var herald = new Herald(setup.roster);
    var pressed = new PressedPlates();
    var plates = new Plate(connections, pressed, setup.sounds);
    var triggerPlates = new TriggerPlate(connections, pressed);
    var commissioning = new Commissioning(plates, triggerPlates);
    var ears = new MagicEar(connections, herald);
    setup.behaviours.add(plates, ObjectType.BUTTON, ObjectType.PEDESTAL);
    setup.behaviours.add(triggerPlates, ObjectType.TRIGGER_BUTTON, ObjectType.TRIGGER_PEDESTAL);
    setup.behaviours.add(new Handle(connections, setup.sounds), ObjectType.HANDLE);
    setup.behaviours.add(new TriggerHandle(connections, setup.sounds), ObjectType.TRIGGER);
    setup.behaviours.add(new Altar(connections, herald, setup.events), ObjectType.ALTAR);
    setup.behaviours.add(new TriggerAltar(connections, herald), ObjectType.TRIGGER_ALTAR);
    setup.behaviours.add(new Detector(connections), ObjectType.DETECTOR);
    setup.behaviours.add(new MagicMouth(herald), ObjectType.SIGN);
    setup.behaviours.passive(ObjectType.MAGIC_EAR);
    setup.events.on(
        Conversations.Addressed.class,
        heard -> ears.hear(heard.listener(), heard.exchange().words()));
    setup.events.on(
        LoadedMaps.Prepared.class,
        prepared ->
            setup.guard.run(
                prepared.map(), () -> commissioning.start(prepared.map(), prepared.fresh())));
    setup.events.on(Clock.Ticked.class, ticked -> pressed.tick());
  }

  private static void barriers(Setup setup) {
    var movement = setup.get(Movement.class);
    var fortune = setup.get(Fortune.class);
    var doors = setup.get(Doors.class);
    var gates = new Gate(movement, setup.get(Harm.class), setup.sounds, fortune);
    var checkers = new InventoryChecker(setup.get(Connections.class));
    var locks = new Locks(doors, setup.sounds, setup.events);
    var boulders = new Boulders(movement, fortune);
    setup.behaviours.add(gates, ObjectType.GATE);
    setup.behaviours.add(new TimedGate(gates), ObjectType.TIMED_GATE);
    setup.behaviours.add(checkers, ObjectType.CHECK_INV);
    setup.behaviours.add(doors, ObjectType.DOOR, ObjectType.LOCKED_DOOR);
    setup.events.on(
        Walking.Barred.class,
        barred -> {
          checkers.explain(barred.player(), barred.square());
          if (locks.tryDoor(barred.player(), barred.square())) {
            barred.stop();
          }
        });
    setup.events.on(
        Walking.Bumped.class,
        bump -> {
          if (boulders.push(bump.player(), bump.square(), bump.direction())) {
            bump.stop();
          }
        });
  }

  private static void movers(Setup setup) {
    var exits = setup.get(Exit.class);
    var outfitter = setup.get(Outfitter.class);
    var teleports = setup.get(Teleports.class);
    var animator = setup.get(Animator.class);
    var changers = new PlayerChanger(exits, outfitter::takeUp, setup.events, setup.dice);
    var portals = new Portals(setup.roster, setup.get(Harm.class));
    setup.behaviours.add(changers, ObjectType.PLAYER_CHANGER);
    setup.behaviours.add(new Teleporter(teleports, exits, setup.events), ObjectType.TELEPORTER);
    setup.behaviours.add(new Pit(teleports, setup.sounds), ObjectType.HOLE);
    setup.behaviours.add(new Trapdoor(teleports, setup.sounds), ObjectType.TRAPDOOR);
    setup.behaviours.add(
        new Mover(setup.get(Movement.class), setup.get(Walking.class), setup.dice),
        ObjectType.PLAYER_MOVER);
    setup.behaviours.add(new Director(animator), ObjectType.DIRECTOR);
    setup.behaviours.add(new Spinner(animator), ObjectType.SPINNER);
    setup.events.on(
        Exit.Opening.class,
        opening -> {
          if (!portals.admits(opening.exit(), opening.player())) {
            opening.stop();
          }
        });
    setup.events.on(
        Exit.Passed.class,
        passed -> {
          changers.passed(passed.player(), passed.exit());
          portals.passed(passed.player(), passed.exit());
        });
  }

  private static void creators(Setup setup) {
    var workshop =
        new Workshop(
            setup.objects,
            setup.get(Treasures.class),
            setup.get(MapStocker.class),
            setup.get(Movement.class),
            setup.dice);
    var markers = new Marker(setup.objects);
    setup.behaviours.add(new Creator(workshop), ObjectType.CREATOR);
    setup.behaviours.add(
        new Converter(workshop, setup.settings.isOn(Setting.ALLOW_BROKEN_CONVERTERS)),
        ObjectType.CONVERTER);
    setup.behaviours.add(new Duplicator(setup.get(Remains.class)), ObjectType.DUPLICATOR);
    setup.behaviours.add(markers.onEachTurn(), ObjectType.MARKER);
    setup.behaviours.add(markers.onEachSignal(), ObjectType.TRIGGER_MARKER);
    setup.behaviours.add(new MoodFloor(), ObjectType.MOOD_FLOOR);
  }

  private static void hazards(Setup setup) {
    setup.behaviours.add(
        new Firewall(setup.objects, setup.events, setup.dice), ObjectType.FIREWALL);
    setup.behaviours.add(
        new Swamp(
            setup.get(PlayerDeath.class),
            setup.dice,
            news -> setup.roster.tellAll(MessageType.ADMIN_PLAYER.plain(), news)),
        ObjectType.DEEP_SWAMP);
  }
}

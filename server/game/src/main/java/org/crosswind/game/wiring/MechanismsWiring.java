package org.crosswind.game.wiring;

import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.TrapDisturbed;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.mechanisms.Altar;
import org.crosswind.game.mechanisms.Boulders;
import org.crosswind.game.mechanisms.Commissioning;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.mechanisms.Converter;
import org.crosswind.game.mechanisms.Creator;
import org.crosswind.game.mechanisms.Detector;
import org.crosswind.game.mechanisms.Director;
import org.crosswind.game.mechanisms.Doors;
import org.crosswind.game.mechanisms.Duplicator;
import org.crosswind.game.mechanisms.Firewall;
import org.crosswind.game.mechanisms.Gate;
import org.crosswind.game.mechanisms.Handle;
import org.crosswind.game.mechanisms.Herald;
import org.crosswind.game.mechanisms.InventoryChecker;
import org.crosswind.game.mechanisms.Locks;
import org.crosswind.game.mechanisms.MagicEar;
import org.crosswind.game.mechanisms.MagicMouth;
import org.crosswind.game.mechanisms.Marker;
import org.crosswind.game.mechanisms.MoodFloor;
import org.crosswind.game.mechanisms.Mover;
import org.crosswind.game.mechanisms.Pit;
import org.crosswind.game.mechanisms.Plate;
import org.crosswind.game.mechanisms.PlayerChanger;
import org.crosswind.game.mechanisms.Portals;
import org.crosswind.game.mechanisms.PressedPlates;
import org.crosswind.game.mechanisms.Spinner;
import org.crosswind.game.mechanisms.Swamp;
import org.crosswind.game.mechanisms.Teleporter;
import org.crosswind.game.mechanisms.TimedGate;
import org.crosswind.game.mechanisms.Trapdoor;
import org.crosswind.game.mechanisms.TriggerAltar;
import org.crosswind.game.mechanisms.TriggerHandle;
import org.crosswind.game.mechanisms.TriggerPlate;
import org.crosswind.game.mechanisms.Workshop;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.traps.Traps;

/** Builds and registers connections and the mechanisms of maps. */
public final class MechanismsWiring {
  public final Connections connections;
  public final Teleports teleports;
  public final Doors doors;
  public final Traps traps;
  public final TrapLore trapLore;

  public MechanismsWiring(
      Core core, ItemsWiring items, CombatWiring combat, CharactersWiring characters) {
    connections = core.connections;
    teleports = new Teleports(core.movement, core.events, core.dice);
    doors = new Doors(core.objects, combat.remains);
    traps =
        new Traps(core.objects, connections, combat.harm, combat.diseases, core.events, core.dice);
    trapLore = new TrapLore(traps, combat.fortune);
    installControls(core);
    installBarriers(core, combat);
    installWays(core, combat, characters);
    installMakers(core, combat);
    installHazards(core, combat);
  }

  private void installControls(Core core) {
    var herald = new Herald(core.roster);
    var pressed = new PressedPlates();
    var plates = new Plate(connections, pressed, core.sounds);
    var triggerPlates = new TriggerPlate(connections, pressed);
    var commissioning = new Commissioning(plates, triggerPlates);
    var ears = new MagicEar(connections, herald);
    core.behaviours.add(plates, ObjectType.BUTTON, ObjectType.PEDESTAL);
    core.behaviours.add(triggerPlates, ObjectType.TRIGGER_BUTTON, ObjectType.TRIGGER_PEDESTAL);
    core.behaviours.add(new Handle(connections, core.sounds), ObjectType.HANDLE);
    core.behaviours.add(new TriggerHandle(connections, core.sounds), ObjectType.TRIGGER);
    core.behaviours.add(new Altar(connections, herald, core.events), ObjectType.ALTAR);
    core.behaviours.add(new TriggerAltar(connections, herald), ObjectType.TRIGGER_ALTAR);
    core.behaviours.add(new Detector(connections), ObjectType.DETECTOR);
    core.behaviours.add(new MagicMouth(herald), ObjectType.SIGN);
    core.behaviours.passive(ObjectType.MAGIC_EAR);
    core.events.on(
        Conversations.Addressed.class,
        heard -> ears.hear(heard.listener(), heard.exchange().words()));
    core.events.on(
        LoadedMaps.Prepared.class,
        prepared ->
            core.guard.run(
                prepared.map(), () -> commissioning.start(prepared.map(), prepared.fresh())));
    core.events.on(Clock.Ticked.class, ticked -> pressed.tick());
  }

  private void installBarriers(Core core, CombatWiring combat) {
    var gates = new Gate(core.movement, combat.harm, core.sounds, combat.fortune);
    var checkers = new InventoryChecker(connections);
    var locks = new Locks(doors, core.sounds, core.events);
    var boulders = new Boulders(core.movement, combat.fortune);
    core.behaviours.add(gates, ObjectType.GATE);
    core.behaviours.add(new TimedGate(gates), ObjectType.TIMED_GATE);
    core.behaviours.add(checkers, ObjectType.CHECK_INV);
    core.behaviours.add(doors, ObjectType.DOOR, ObjectType.LOCKED_DOOR);
    core.events.on(
        Walking.Barred.class,
        barred -> {
          checkers.explain(barred.player(), barred.square());
          if (locks.tryDoor(barred.player(), barred.square())) {
            barred.stop();
          }
        });
    core.events.on(
        Walking.Bumped.class,
        bump -> {
          if (boulders.push(bump.player(), bump.square(), bump.direction())) {
            bump.stop();
          }
        });
  }

  private void installWays(Core core, CombatWiring combat, CharactersWiring characters) {
    var changers =
        new PlayerChanger(core.exits, characters.outfitter::takeUp, core.events, core.dice);
    var portals = new Portals(core.roster, combat.harm);
    core.behaviours.add(changers, ObjectType.PLAYER_CHANGER);
    core.behaviours.add(new Teleporter(teleports, core.exits, core.events), ObjectType.TELEPORTER);
    core.behaviours.add(new Pit(teleports, core.sounds), ObjectType.HOLE);
    core.behaviours.add(new Trapdoor(teleports, core.sounds), ObjectType.TRAPDOOR);
    core.behaviours.add(new Mover(core.movement, core.walking, core.dice), ObjectType.PLAYER_MOVER);
    core.behaviours.add(new Director(core.animator), ObjectType.DIRECTOR);
    core.behaviours.add(new Spinner(core.animator), ObjectType.SPINNER);
    core.events.on(
        Exit.Opening.class,
        opening -> {
          if (!portals.admits(opening.exit(), opening.player())) {
            opening.stop();
          }
        });
    core.events.on(
        Exit.Passed.class,
        passed -> {
          changers.passed(passed.player(), passed.exit());
          portals.passed(passed.player(), passed.exit());
        });
  }

  private static void installMakers(Core core, CombatWiring combat) {
    var workshop =
        new Workshop(core.objects, core.treasures, core.stocker, core.movement, core.dice);
    var markers = new Marker(core.objects);
    core.behaviours.add(new Creator(workshop), ObjectType.CREATOR);
    core.behaviours.add(
        new Converter(workshop, core.config.settings().isOn(Setting.ALLOW_BROKEN_CONVERTERS)),
        ObjectType.CONVERTER);
    core.behaviours.add(new Duplicator(combat.remains), ObjectType.DUPLICATOR);
    core.behaviours.add(markers.onEachTurn(), ObjectType.MARKER);
    core.behaviours.add(markers.onEachSignal(), ObjectType.TRIGGER_MARKER);
    core.behaviours.add(new MoodFloor(), ObjectType.MOOD_FLOOR);
  }

  private void installHazards(Core core, CombatWiring combat) {
    core.behaviours.add(traps, ObjectType.RUNE, ObjectType.TRAP);
    core.behaviours.add(new Firewall(core.objects, core.events, core.dice), ObjectType.FIREWALL);
    core.behaviours.add(new Swamp(combat.playerDeath, core.dice), ObjectType.DEEP_SWAMP);
    core.events.on(
        Doors.Unlocking.class,
        unlocking -> traps.springInside(unlocking.door(), unlocking.opener()));
    core.events.on(
        TrapDisturbed.class, disturbed -> traps.spring(disturbed.trap(), disturbed.by()));
  }
}

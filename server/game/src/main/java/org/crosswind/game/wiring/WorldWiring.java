package org.crosswind.game.wiring;

import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapDifficulty;
import org.crosswind.game.maps.MapSaver;
import org.crosswind.game.movement.KeepOnCommand;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.StopCommand;
import org.crosswind.game.movement.WalkCommand;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Roster;
import org.crosswind.game.turns.ObjectTurns;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.GameTime;

/** Builds and registers maps, exits and walking. */
public final class WorldWiring {
  private WorldWiring() {}

  public static void install(Core core) {
    core.checkpoints.add(new MapSaver(core.world, core.maps));
    core.events.on(LoadedMaps.Laid.class, laid -> gauge(core, laid.map(), laid.fresh()));
    core.events.on(
        LoadedMaps.Stocking.class, stocking -> stock(core, stocking.map(), stocking.batch()));
    core.events.on(
        LoadedMaps.Prepared.class, prepared -> daylight(prepared.map(), core.clock.time()));
    core.events.on(
        Clock.HourStruck.class,
        struck -> core.maps.all().forEach(map -> daylight(map, struck.time())));
    core.events.on(Movement.ChangedMap.class, changed -> core.sounds.regroup());
    core.events.on(Roster.Joined.class, joined -> core.sounds.regroup());
    core.events.on(Clock.Ticked.class, ticked -> core.sounds.regroup());
    core.behaviours.add(core.exits, ObjectType.EXIT);
    // An encounter is plain terrain: its random encounters are long gone from the game.
    core.behaviours.passive(
        ObjectType.ENCOUNTER,
        ObjectType.FLOOR,
        ObjectType.WALL,
        ObjectType.MAP,
        ObjectType.MISC_OBJECT);

    for (Direction direction : Direction.values()) {
      core.commands.add(new WalkCommand(core.walking, direction));
    }
    core.commands.add(new KeepOnCommand("run", Orders::setRunning, core.walking));
    core.commands.add(new StopCommand("run", Orders::setRunning));
    core.commands.add(new KeepOnCommand("fire", Orders::setFiring, core.walking));
    core.commands.add(new StopCommand("fire", Orders::setFiring));
  }

  private static void gauge(Core core, GameMap map, List<GameObject> fresh) {
    if (map.difficulty() == 0) {
      map.setDifficulty(MapDifficulty.estimate(map, fresh, core.config.experience()));
    }
  }

  private static void stock(Core core, GameMap map, List<GameObject> fresh) {
    int difficulty = map.difficulty();
    for (GameObject object : fresh) {
      core.guard.run(object, () -> core.stocker.stock(object, difficulty));
      if (object.get(RealField.SPEED) < 0 && ObjectTurns.needsTurns(object, core.behaviours)) {
        object.setSpeedLeft(object.speedLeft() - core.dice.fraction());
      }
    }
  }

  private static void daylight(GameMap map, GameTime time) {
    if (map.isOutdoor()) {
      map.setDarkness(time.darkness());
    }
  }
}

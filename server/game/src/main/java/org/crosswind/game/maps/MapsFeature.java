package org.crosswind.game.maps;

import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.GameTime;

/** Installs the loading, saving and resetting of maps, and daylight. */
@Internal
public final class MapsFeature implements Feature {

  @Override
  public void install(Setup setup) {

    var maps =
        setup.share(
            new LoadedMaps(
                setup.world,
                setup.content,
                setup.store,
                setup.background,
                setup.mailbox,
                setup.clock,
                setup.events));
    var lookahead = setup.share(new Lookahead(maps, setup.roster, setup.clock));
    setup.share(new MapResets(maps, setup.checkpoints, setup.clock));
    setup.share(new Regions(setup.content));

    setup.checkpoints.add(new MapSaver(setup.world, maps));
    setup.events.on(
        LoadedMaps.Laid.class, laid -> estimateDifficulty(setup, laid.map(), laid.fresh()));
    setup.events.on(
        LoadedMaps.Prepared.class, prepared -> daylight(prepared.map(), setup.clock.time()));
    setup.events.on(
        Clock.HourStruck.class, struck -> maps.all().forEach(map -> daylight(map, struck.time())));
    setup.events.on(Reloaded.class, reloaded -> lookahead.retryMissing());
    setup.behaviours.passive(
        ObjectType.FLOOR, ObjectType.WALL, ObjectType.MAP, ObjectType.MISC_OBJECT);
    // An encounter is plain terrain: its random encounters are long gone from the game.
    setup.behaviours.passive(ObjectType.ENCOUNTER);
  }

  private static void estimateDifficulty(Setup setup, GameMap map, List<GameObject> fresh) {
    if (map.difficulty() == 0) {
      map.setDifficulty(MapDifficulty.estimate(map, fresh, setup.config.experience()));
    }
  }

  private static void daylight(GameMap map, GameTime time) {
    if (map.isOutdoor()) {
      map.setDarkness(time.darkness());
    }
  }
}

package org.crosswind.game.treasure;

import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.game.turns.ObjectTurns;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/** Installs treasure lists and artifacts, and stocks each new map from them. */
@Internal
public final class TreasureFeature implements Feature {

  @Override
  public void install(Setup setup) {

    var enchanter =
        setup.share(
            new Enchanter(
                setup.content,
                setup.objects,
                setup.dice,
                setup.events,
                setup.get(SpellCosts.class)));
    var treasures = setup.share(new Treasures(setup.content, setup.objects, setup.dice, enchanter));
    var stocker =
        setup.share(
            new MapStocker(
                setup.content, setup.objects, treasures, setup.get(Identification.class)));

    setup.events.on(
        LoadedMaps.Stocking.class,
        stocking -> stock(setup, stocker, stocking.map(), stocking.batch()));
  }

  private static void stock(Setup setup, MapStocker stocker, GameMap map, List<GameObject> fresh) {
    int difficulty = map.difficulty();
    for (GameObject object : fresh) {
      setup.guard.run(object, () -> stocker.stock(object, difficulty));
      if (object.get(RealField.SPEED) < 0 && ObjectTurns.needsTurns(object, setup.behaviours)) {
        object.setSpeedLeft(object.speedLeft() - setup.dice.fraction());
      }
    }
  }
}

package org.crosswind.game.dungeons;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.movement.MapGenerator;
import org.crosswind.game.movement.Travel;

/** Installs random maps and template maps. */
@Internal
public final class DungeonsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var styles = new StyleMaps(setup.content);
    var dungeons =
        new Dungeons(
            new LevelBuilder(setup.content, setup.config, styles),
            setup.content,
            setup.get(LoadedMaps.class),
            setup.get(MapResets.class),
            setup.get(Travel.class),
            setup.objects,
            setup.dice,
            setup.background);
    setup.events.handle(MapGenerator.CALL, dungeons);
    setup.events.on(Reloaded.class, reloaded -> styles.forget());
    setup.commands.add(styles.command());
  }
}

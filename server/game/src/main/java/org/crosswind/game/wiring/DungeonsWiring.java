package org.crosswind.game.wiring;

import org.crosswind.game.dungeons.Dungeons;
import org.crosswind.game.dungeons.LevelBuilder;
import org.crosswind.game.dungeons.StyleMaps;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.movement.MapGenerator;

/** Builds and registers random maps and template maps. */
public final class DungeonsWiring {
  public DungeonsWiring(Core core) {
    var styles = new StyleMaps(core.content);
    var dungeons =
        new Dungeons(
            new LevelBuilder(core.content, core.config, styles),
            core.content,
            core.maps,
            new MapResets(core.maps, core.checkpoints, core.clock),
            core.travel,
            core.objects,
            core.dice,
            core.outside.background());
    core.events.handle(MapGenerator.CALL, dungeons);
    core.events.on(Reloaded.class, reloaded -> styles.forget());
    core.commands.add(styles.command());
  }
}

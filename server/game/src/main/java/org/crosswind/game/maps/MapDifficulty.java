package org.crosswind.game.maps;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.LongField;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/**
 * The difficulty of a map whose header gives none: the level that matches the experience of its
 * monsters per thousand squares.
 */
public final class MapDifficulty {
  private static final int HIGHEST = 20;

  private MapDifficulty() {}

  public static int estimate(GameMap map, List<GameObject> objects, ExperienceTable table) {
    double total =
        objects.stream()
            .filter(object -> object.is(Flag.MONSTER) || object.is(Flag.GENERATOR))
            .mapToDouble(object -> object.get(LongField.EXP) * (1.0 + object.parts().size()))
            .sum();
    double density = 1000 * total / (map.width() * map.height() + 1);
    return IntStream.range(1, HIGHEST)
        .filter(level -> (long) density <= table.needed(level))
        .findFirst()
        .orElse(HIGHEST);
  }
}

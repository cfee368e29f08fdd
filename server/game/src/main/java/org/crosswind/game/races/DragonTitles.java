package org.crosswind.game.races;

import org.crosswind.content.objects.Blueprint;
import org.crosswind.world.World;
import org.jspecify.annotations.Nullable;

/** The titles of dragons that are not in play. */
public final class DragonTitles {
  private DragonTitles() {}

  /** What a saved character's forces have earned it; null if it is no dragon. */
  public static @Nullable String of(Blueprint character) {
    Dragon dragon = Dragon.of(new World(object -> false).create(character));
    return dragon == null ? null : dragon.title();
  }
}

package org.crosswind.game.monsters;

import java.util.function.ToIntFunction;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Finds a free square beside a generator or monster for what it makes. */
final class Vacancies {
  private final Movement movement;
  private final Dice dice;

  Vacancies(Movement movement, Dice dice) {
    this.movement = movement;
    this.dice = dice;
  }

  /**
   * A square, picked at random, where the newcomer fits within so many steps of the parent; null if
   * there is none.
   */
  @Nullable Square beside(GameObject parent, Square home, GameObject newcomer, int radius) {
    int right = reach(parent, Archetype.Part::dx) + reach(newcomer, part -> -part.dx()) + radius;
    int left = reach(parent, part -> -part.dx()) + reach(newcomer, Archetype.Part::dx) + radius;
    int down = reach(parent, Archetype.Part::dy) + reach(newcomer, part -> -part.dy()) + radius;
    int up = reach(parent, part -> -part.dy()) + reach(newcomer, Archetype.Part::dy) + radius;
    Square chosen = null;
    int found = 0;
    for (int dy = -up; dy <= down; dy++) {
      for (int dx = -left; dx <= right; dx++) {
        Square square = home.relative(dx, dy);
        if (square != null
            && !square.hasLiving()
            && movement.fits(newcomer, square)
            && dice.oneIn(++found)) {
          chosen = square;
        }
      }
    }
    return chosen;
  }

  private static int reach(GameObject object, ToIntFunction<Archetype.Part> axis) {
    int reach = 0;
    for (Archetype.Part part : object.archetype().parts()) {
      reach = Math.max(reach, axis.applyAsInt(part));
    }
    return reach;
  }
}

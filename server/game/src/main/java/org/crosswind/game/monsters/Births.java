package org.crosswind.game.monsters;

import java.util.function.ToIntFunction;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.RandomChoice;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Puts a new monster or item on a map, with its treasure generated and its equipment applied. */
public final class Births {
  private final Movement movement;
  private final MapStocker stocker;
  private final Kit kit;
  private final Remains remains;
  private final Dice dice;

  public Births(Movement movement, MapStocker stocker, Kit kit, Remains remains, Dice dice) {
    this.movement = movement;
    this.stocker = stocker;
    this.kit = kit;
    this.remains = remains;
    this.dice = dice;
  }

  /**
   * A random square where the newcomer fits within so many steps of the parent; null if there is
   * none.
   */
  @Nullable Square roomBeside(GameObject parent, Square home, GameObject newcomer, int radius) {
    int right = extent(parent, Archetype.Part::dx) + extent(newcomer, part -> -part.dx()) + radius;
    int left = extent(parent, part -> -part.dx()) + extent(newcomer, Archetype.Part::dx) + radius;
    int down = extent(parent, Archetype.Part::dy) + extent(newcomer, part -> -part.dy()) + radius;
    int up = extent(parent, part -> -part.dy()) + extent(newcomer, Archetype.Part::dy) + radius;
    var choice = new RandomChoice<Square>(dice);
    for (Square square :
        Neighbourhood.rectangle(home, new Offset(-left, -up), new Offset(right, down))) {
      if (!square.hasLiving() && movement.fits(newcomer, square)) {
        choice.offer(square);
      }
    }
    return choice.chosen();
  }

  /** How far the parts of an object stick out from its head along an axis. */
  private static int extent(GameObject object, ToIntFunction<Archetype.Part> axis) {
    int extent = 0;
    for (Archetype.Part part : object.archetype().parts()) {
      extent = Math.max(extent, axis.applyAsInt(part));
    }
    return extent;
  }

  /**
   * What lies on the square may destroy the newcomer at once, and then nothing more is done with
   * it.
   */
  public void deliver(GameObject newcomer, Square square) {
    remains.place(newcomer, square);
    if (newcomer.isInPlay()) {
      stocker.stock(newcomer, square.map().difficulty());
    }
    if (newcomer.isInPlay() && newcomer.is(Flag.MONSTER)) {
      kit.outfit(newcomer);
    }
  }
}

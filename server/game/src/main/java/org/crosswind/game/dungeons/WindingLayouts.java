package org.crosswind.game.dungeons;

import org.crosswind.game.engine.Dice;
import org.crosswind.world.Direction;

/**
 * The random map layouts that are one long way from end to end, such as the snake and the spiral.
 */
final class WindingLayouts {
  private static final int ROUND = 1;
  private static final int TIGHT = 2;
  private static final int STRETCHED = 4;

  /** Squares outwards for each radian. Any less, and the coils would touch. */
  private static final double LEAST_PITCH = 0.46;

  private WindingLayouts() {}

  static FloorPlan spiral(Dice dice, int width, int height, int given) {
    int options = given != 0 ? given : dice.below(8);
    double pitch = LEAST_PITCH + ((options & TIGHT) != 0 ? 0 : dice.below(5) / 10.0);
    boolean stretched = (options & STRETCHED) != 0 && ((options & ROUND) == 0 || dice.oneIn(2));
    double across = pitch * (stretched ? Math.max(1, (double) width / height) : 1);
    double down = pitch * (stretched ? Math.max(1, (double) height / width) : 1);
    var plan = new FloorPlan(width, height);
    Block inside = plan.inside();
    Spot centre = inside.centre();
    Spot end = centre;
    double angle = 0;
    for (Spot next = centre; inside.contains(next); angle += 0.02) {
      var corner = new Spot(next.x(), end.y());
      plan.fill(Block.between(end, corner).spots(), FloorPlan.Cell.FLOOR);
      plan.fill(Block.between(corner, next).spots(), FloorPlan.Cell.FLOOR);
      end = next;
      next =
          centre.plus(
              (int) Math.round(angle * StrictMath.cos(angle) * across),
              (int) Math.round(angle * StrictMath.sin(angle) * down));
    }
    plan.set(centre, FloorPlan.Cell.CENTRE);
    plan.set(end, FloorPlan.Cell.START);
    if (dice.oneIn(2)) {
      Partitions.addDoors(plan, dice);
    }
    return plan;
  }

  static FloorPlan squareSpiral(Dice dice, int width, int height) {
    FloorPlan plan = FloorPlan.hall(width, height);
    int pitch = dice.between(2, Math.min(4, Math.min(width, height) / 4));
    var corner = new Spot(0, pitch);
    Direction way = Direction.EAST;
    for (int leg = 0; ; leg++) {
      int length = (way.dx() != 0 ? width : height) - 1 - pitch * ((leg + 3) / 2);
      if (length < pitch) {
        break;
      }
      Spot next = corner.plus(way.dx() * length, way.dy() * length);
      plan.fill(Block.between(corner, next).spots(), FloorPlan.Cell.WALL);
      corner = next;
      way = way.turn(2);
    }
    Partitions.addDoors(plan, dice);
    return markEnds(plan, dice);
  }

  static FloorPlan snake(Dice dice, int width, int height) {
    FloorPlan plan = FloorPlan.hall(width, height);
    int walls = dice.between(1, (width - 5) / 3);
    for (int wall = 1; wall <= walls; wall++) {
      int x = wall * (width - 1) / (walls + 1);
      plan.fill(new Block(x, 0, x, height - 1).spots(), FloorPlan.Cell.WALL);
      plan.set(new Spot(x, wall % 2 == 1 ? height - 2 : 1), FloorPlan.Cell.DOOR);
    }
    return markEnds(plan, dice);
  }

  private static FloorPlan markEnds(FloorPlan plan, Dice dice) {
    var outer = new Spot(1, 1);
    Spot inner = plan.farthest(outer, FloorPlan.Cell.FLOOR).orElseThrow();
    boolean inwards = dice.oneIn(2);
    plan.set(inwards ? outer : inner, FloorPlan.Cell.START);
    plan.set(inwards ? inner : outer, FloorPlan.Cell.CENTRE);
    if (dice.oneIn(2)) {
      Partitions.addRooms(plan, dice);
    }
    return plan;
  }
}

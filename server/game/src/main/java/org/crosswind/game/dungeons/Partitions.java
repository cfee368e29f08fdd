package org.crosswind.game.dungeons;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.engine.Dice;
import org.crosswind.world.Direction;

/** Breaks up the open space and long corridors of a random map. */
final class Partitions {
  private static final int SQUARES_PER_WALL = 30;
  private static final int SQUARES_PER_DOOR = 60;

  private Partitions() {}

  /** Builds walls from wall to wall, each with a door. */
  static void addRooms(FloorPlan plan, Dice dice) {
    for (int tries = plan.width * plan.height / SQUARES_PER_WALL; tries > 0; tries--) {
      Spot door = plan.inside().any(dice);
      Stream.of(Direction.EAST, Direction.SOUTH)
          .map(way -> span(plan, door, way))
          .filter(wall -> wall.size() > 1)
          .min(Comparator.comparingInt(List::size))
          .ifPresent(
              wall -> {
                plan.fill(wall, FloorPlan.Cell.WALL);
                plan.set(door, FloorPlan.Cell.DOOR);
              });
    }
  }

  /**
   * The line through a spot from wall to wall; empty unless it has bare floor on both sides all the
   * way.
   */
  private static List<Spot> span(FloorPlan plan, Spot through, Direction along) {
    var line = new LinkedHashSet<Spot>();
    for (Direction way : List.of(along, along.turn(4))) {
      for (Spot spot = through; !plan.is(spot, FloorPlan.Cell.WALL); spot = spot.next(way)) {
        if (!Stream.of(spot, spot.next(way.turn(2)), spot.next(way.turn(6)))
            .allMatch(near -> plan.is(near, FloorPlan.Cell.FLOOR))) {
          return List.of();
        }
        line.add(spot);
      }
    }
    return List.copyOf(line);
  }

  static void addDoors(FloorPlan plan, Dice dice) {
    var doorways =
        new ArrayList<>(plan.all(FloorPlan.Cell.FLOOR).stream().filter(plan::isDoorway).toList());
    for (int left = plan.width * plan.height / SQUARES_PER_DOOR;
        left > 0 && !doorways.isEmpty();
        left--) {
      Spot spot = doorways.remove(dice.below(doorways.size()));
      if (spot.ring().stream().noneMatch(near -> plan.is(near, FloorPlan.Cell.DOOR))) {
        plan.set(spot, FloorPlan.Cell.DOOR);
      }
    }
  }
}

package org.crosswind.game.dungeons;

import java.util.ArrayList;
import org.crosswind.game.engine.Dice;

/** The roguelike layout of random maps: small rooms, each with a corridor to the one before. */
final class RogueLayout {
  private static final int TRIES = 400;
  private static final int ROCK_BETWEEN = 3;

  private RogueLayout() {}

  static FloorPlan draw(Dice dice, int width, int height) {
    var plan = new FloorPlan(width, height);
    var rooms = new ArrayList<Block>();
    int wanted = dice.between(6, 15);
    for (int tries = 0; tries < TRIES && rooms.size() < wanted; tries++) {
      int across = dice.between(3, 8);
      int down = dice.between(3, 5);
      Block room =
          Block.sized(
              dice.between(1, width - 1 - across),
              dice.between(1, height - 1 - down),
              across,
              down);
      if (rooms.stream().noneMatch(room.grown(ROCK_BETWEEN)::overlaps)) {
        rooms.add(room);
      }
    }
    for (int i = 1; i < rooms.size(); i++) {
      Spot from = rooms.get(i - 1).any(dice);
      Spot to = rooms.get(i).any(dice);
      Spot bend = dice.oneIn(2) ? new Spot(from.x(), to.y()) : new Spot(to.x(), from.y());
      plan.fill(Block.between(from, bend).spots(), FloorPlan.Cell.FLOOR);
      plan.fill(Block.between(bend, to).spots(), FloorPlan.Cell.FLOOR);
    }
    rooms.forEach(room -> plan.fill(room.spots(), FloorPlan.Cell.FLOOR));
    for (Block room : rooms) {
      plan.fill(
          room.grown(1).edge().stream()
              .filter(spot -> plan.is(spot, FloorPlan.Cell.FLOOR) && plan.isDoorway(spot))
              .toList(),
          FloorPlan.Cell.DOOR);
    }
    plan.set(rooms.get(0).centre(), FloorPlan.Cell.START);
    if (rooms.size() > 1) {
      plan.set(rooms.get(rooms.size() - 1).centre(), FloorPlan.Cell.CENTRE);
    }
    return plan;
  }
}

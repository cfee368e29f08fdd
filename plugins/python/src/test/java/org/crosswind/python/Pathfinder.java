package org.crosswind.python;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.containers.Keys;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Finds the cheapest walk for a bot, through whatever it can open, break, push or kill. */
final class Pathfinder {
  private static final int BARRED = 1_000_000;
  private static final int FOE_COST = 3;
  private static final int GENERATOR_COST = 12;
  private static final int TRAPPED_DOOR_COST = 300;
  private static final int GATE_COST = 5;
  private static final int PUSH_COST = 15;
  private static final int BREAK_COST = 20;
  private static final int HAZARD_COST = 40;

  private record Node(Square square, Node previous, int cost, int estimate, int order) {}

  private final Bot bot;

  Pathfinder(Bot bot) {
    this.bot = bot;
  }

  static boolean isFoe(GameObject part) {
    GameObject thing = part.head();
    return thing.is(Flag.ALIVE)
        && (thing.is(Flag.MONSTER) || thing.is(Flag.GENERATOR))
        && !thing.is(Flag.UNAGGRESSIVE)
        && !thing.is(Flag.FRIENDLY);
  }

  static GameObject foeOn(Square square) {
    return square != null && square.hasLiving() ? square.find(Pathfinder::isFoe) : null;
  }

  private static boolean isTrap(GameObject thing) {
    return thing.type() == ObjectType.RUNE || thing.type() == ObjectType.TRAP;
  }

  static boolean isTrapped(GameObject doorOrChest) {
    return doorOrChest.inventory().find(Pathfinder::isTrap) != null;
  }

  static boolean isClosedGate(GameObject thing) {
    return (thing.type() == ObjectType.GATE || thing.type() == ObjectType.TIMED_GATE)
        && Moves.blocked(Moves.WALK, thing.get(IntField.MOVE_BLOCK));
  }

  static Stream<GameObject> connected(GameObject thing) {
    return thing.square().map().connectedTo(thing.get(IntField.CONNECTED)).stream();
  }

  private static boolean opensFrom(GameObject gate, Square from) {
    return connected(gate)
        .anyMatch(other -> other.type() == ObjectType.BUTTON && other.square() == from);
  }

  /**
   * The squares to walk to get within so many steps of a spot, or null if there is no way. In the
   * world it may end early, at the edge of a tile that has not been loaded.
   */
  Deque<Square> to(Spot goal, int within) {
    Square start = bot.square();
    return search(
        square ->
            goal.isNear(square, within)
                || (goal.isInWorld() && square != start && bordersUnloaded(square, goal)),
        square -> Math.max(0, Spot.of(square).stepsTo(goal) - within),
        BARRED - 1,
        true);
  }

  private static boolean bordersUnloaded(Square square, Spot goal) {
    Spot here = Spot.of(square);
    int dx = Integer.signum(goal.east() - here.east());
    int dy = Integer.signum(goal.south() - here.south());
    return square.relative(dx, 0) == null || square.relative(0, dy) == null;
  }

  /** The walk to the nearest such square, or null if it would cost more than the limit. */
  Deque<Square> nearest(Predicate<Square> goal, int limit) {
    return search(goal, square -> 0, limit, true);
  }

  /** As {@link #nearest}, but with nothing to fight or open before the last square. */
  Deque<Square> nearestOpen(Predicate<Square> goal, int limit) {
    return search(goal, square -> 0, limit, false);
  }

  private Deque<Square> search(
      Predicate<Square> goal, Function<Square, Integer> remaining, int limit, boolean force) {
    Square start = bot.square();
    var open =
        new PriorityQueue<>(Comparator.comparingInt(Node::estimate).thenComparingInt(Node::order));
    var best = new HashMap<Square, Integer>(Map.of(start, 0));
    open.add(new Node(start, null, 0, 0, 0));
    int order = 0;
    while (!open.isEmpty()) {
      Node node = open.remove();
      Square from = node.square();
      if (node.cost() > best.get(from)) {
        continue;
      }
      if (goal.test(from)) {
        return walkTo(node);
      }
      if (from != start && (carriesOff(from) || (!force && !isOpen(from)))) {
        continue;
      }
      for (Direction way : Direction.COMPASS) {
        Square to = from.next(way);
        int known =
            to == null || (!force && to.blocks(Moves.WALK) && !isOpen(to))
                ? 0
                : best.getOrDefault(to, limit + 1);
        if (node.cost() + 1 < known) {
          int cost = node.cost() + cost(from, way, to);
          if (cost < known) {
            best.put(to, cost);
            open.add(new Node(to, node, cost, cost + remaining.apply(to), ++order));
          }
        }
      }
    }
    return null;
  }

  private static Deque<Square> walkTo(Node end) {
    var walk = new ArrayDeque<Square>();
    for (Node node = end; node.previous() != null; node = node.previous()) {
      walk.addFirst(node.square());
    }
    return walk;
  }

  boolean isOpen(Square square) {
    return !square.hasLiving() && bot.stage.core().movement.fits(bot.body(), square);
  }

  static boolean carriesOff(Square square) {
    return square.triggeringMoves() != 0
        && square.find(
                thing ->
                    (thing.get(IntField.MOVE_ON) & Moves.WALK) != 0
                        && switch (thing.type()) {
                          case EXIT -> new ExitTerms(thing.head()).path() != null;
                          case SHOP_MAT, HOLE, TRAPDOOR -> true;
                          default -> false;
                        })
            != null;
  }

  private int cost(Square from, Direction way, Square to) {
    boolean open = isOpen(to);
    int cost = 1;
    for (GameObject thing = to.bottom(); thing != null && cost < BARRED; thing = thing.above()) {
      cost += (int) thing.get(RealField.MOVE_SLOW_PENALTY);
      if (isTrap(thing) || thing.type() == ObjectType.SPELL_EFFECT) {
        cost += HAZARD_COST;
      } else if (!open) {
        cost += obstacleCost(thing, from, to.next(way));
      }
    }
    return cost;
  }

  private int obstacleCost(GameObject part, Square from, Square beyond) {
    GameObject thing = part.head();
    if (thing.type() == ObjectType.LOCKED_DOOR) {
      return hasKeyTo(thing) ? 1 : BARRED;
    } else if (isFoe(thing)) {
      return thing.is(Flag.MONSTER) ? FOE_COST : GENERATOR_COST;
    } else if (thing.type() == ObjectType.DOOR) {
      return isTrapped(thing) ? TRAPPED_DOOR_COST : BREAK_COST;
    } else if (thing.is(Flag.ALIVE)) {
      boolean breakable = thing.type() == ObjectType.EARTHWALL || thing.is(Flag.TEAR_DOWN);
      return breakable
          ? BREAK_COST
          : thing.is(Flag.MONSTER) && !thing.is(Flag.STAND_STILL) ? PUSH_COST : BARRED;
    } else if (isClosedGate(thing)) {
      return bot.site().kind == Site.Kind.GUARDED || opensFrom(thing, from) ? GATE_COST : BARRED;
    } else if (thing.is(Flag.CAN_ROLL)) {
      return beyond != null && isOpen(beyond) ? PUSH_COST : BARRED;
    }
    return Moves.blocked(Moves.WALK, part.get(IntField.MOVE_BLOCK))
            && thing.type() != ObjectType.CHECK_INV
        ? BARRED
        : 0;
  }

  private boolean hasKeyTo(GameObject door) {
    return Keys.find(bot.body(), door) != null;
  }
}

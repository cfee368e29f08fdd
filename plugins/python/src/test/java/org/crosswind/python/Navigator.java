package org.crosswind.python;

import java.util.Deque;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/** Moves a bot one turn at a time: along paths, through gates and shop mats, and between maps. */
final class Navigator {
  static final int ANY_DISTANCE = 5000;
  private static final String PASSWORD = "chain";
  private static final int GATE_TICKS = 20;
  private static final int MOST_TURNS_LOST = 100;

  private final Bot bot;
  private final Pathfinder paths;
  private final Tactics tactics;
  private final Dice whim = new Dice(1);
  private int turnsLost;
  private Spot planned;
  private Deque<Square> plan;

  Navigator(Bot bot, Pathfinder paths, Tactics tactics) {
    this.bot = bot;
    this.paths = paths;
    this.tactics = tactics;
  }

  /** Whether the bot has long had no way to where it is going. */
  boolean isLost() {
    return turnsLost > MOST_TURNS_LOST;
  }

  /** Takes a turn towards the site, unless the bot is there, and tells whether it was. */
  boolean reach(Site site) {
    if (bot.site() == site) {
      return true;
    }
    Spot exit = bot.site().exitTowards(site, bot.square().map());
    if (reach(exit, 0)) {
      bot.applyExit();
    }
    return false;
  }

  /** Takes a turn towards the spot, unless the bot is that near, and tells whether it was. */
  boolean reach(Spot goal, int within) {
    Square here = bot.square();
    if (goal.isNear(here, within)) {
      return true;
    }
    if (plan != null && plan.peek() == here) {
      plan.remove();
    }
    if (!goal.equals(planned) || plan == null || !canStepTo(plan.peek())) {
      planned = goal;
      plan = paths.to(goal, within);
    }
    if (plan == null) {
      lookForWay();
    } else {
      turnsLost = 0;
      follow(plan);
    }
    return false;
  }

  private boolean canStepTo(Square next) {
    Offset offset = next == null ? null : bot.square().offsetTo(next);
    return offset != null
        && offset.steps() == 1
        && (paths.isOpen(next) || next.find(ObjectType.DOOR) != null);
  }

  /** Takes the first step of a walk, or does what has to be done before it. */
  private void follow(Deque<Square> walk) {
    Square next = walk.element();
    GameObject gate = next.find(Pathfinder::isClosedGate);
    if (gate == null) {
      tactics.advance(next);
    } else if (bot.site().kind == Site.Kind.GUARDED) {
      bot.type("say " + PASSWORD);
      bot.pause(GATE_TICKS / 2);
    } else {
      bot.pause(1);
    }
  }

  /**
   * With no way to its goal, the bot crosses a shop's mat, pulls the handle of a closed gate, or
   * looks for a key on the floor, in a chest or on a monster.
   */
  private void lookForWay() {
    Square here = bot.square();
    Deque<Square> walk =
        paths.nearest(
            square ->
                (square != here && square.find(ObjectType.SHOP_MAT) != null)
                    || (bot.site().isDangerous() && square.find(Navigator::opensWay) != null),
            ANY_DISTANCE);
    if (walk == null) {
      wander();
    } else if (!walk.isEmpty()) {
      follow(walk);
    } else {
      GameObject found = here.find(Navigator::opensWay);
      if (found.type() == ObjectType.SPECIAL_KEY) {
        bot.take(found);
      } else {
        bot.apply(found);
        bot.pause(GATE_TICKS);
      }
    }
  }

  private static boolean opensWay(GameObject thing) {
    return thing.type() == ObjectType.HANDLE
        ? Pathfinder.connected(thing).anyMatch(Pathfinder::isClosedGate)
        : offersKey(thing);
  }

  private static boolean offersKey(GameObject thing) {
    return thing.type() == ObjectType.SPECIAL_KEY
        || ((thing.type() == ObjectType.TREASURE || Pathfinder.isFoe(thing))
            && thing.contents().stream().anyMatch(Navigator::offersKey));
  }

  private void wander() {
    turnsLost++;
    Square next = bot.square().next(Direction.COMPASS.get(whim.below(Direction.COMPASS.size())));
    if (next != null && paths.isOpen(next) && !Pathfinder.carriesOff(next)) {
      tactics.advance(next);
    }
    bot.pause(2);
  }
}

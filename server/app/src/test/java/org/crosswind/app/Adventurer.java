package org.crosswind.app;

import static org.assertj.core.api.Assertions.fail;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.TestClient;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A careful player. It looks at the world directly, as a stand-in for eyes, and acts only through
 * its client, with the commands that anyone has.
 */
final class Adventurer {
  // The protocol's numbers for statistics.
  static final int HP = 1;
  static final int MAX_HP = 2;
  static final int LEVEL = 12;
  static final int EXPERIENCE = 28;

  private static final int MOST_TURNS = 2000;
  private static final int MOST_LIVES = 4;

  /** Unwinds the current plan, which no longer fits someone who has woken up in bed. */
  private static final class Died extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  final TestClient client;
  private final RunningServer server;
  private final String name;

  Adventurer(RunningServer server, String name, String race, String calling) {
    this.server = server;
    this.name = name;
    client =
        server
            .connect(TestClient.MODERN + " notifications 2")
            .account("accountnew", name)
            .create(name, race, calling);
  }

  static Predicate<Square> at(int x, int y) {
    return square -> square.x() == x && square.y() == y;
  }

  static Predicate<Square> with(String name) {
    return square -> square.find(thing -> thing.name().equals(name)) != null;
  }

  static Predicate<Square> beside(String name) {
    return square ->
        Direction.COMPASS.stream().map(square::next).filter(Objects::nonNull).anyMatch(with(name));
  }

  <T> T look(Function<Square, T> fromHere) {
    return server.ask(game -> fromHere.apply(game.core.roster.named(name).square()));
  }

  String map() {
    return look(here -> here.map().path());
  }

  boolean sees(Predicate<Square> sight) {
    return look(here -> here.map().squares().stream().anyMatch(sight));
  }

  int carried(String thing) {
    return client.at(client.tag).stream()
        .filter(item -> item.name().contains(thing))
        .mapToInt(item -> Math.max(1, item.count()))
        .sum();
  }

  /** Carries out a plan, and starts it again after a death. */
  void persevere(Runnable plan) {
    for (int life = 0; life < MOST_LIVES; life++) {
      try {
        plan.run();
        return;
      } catch (Died expected) {
        // Whatever was done stays done, and the plan passes over it.
      }
    }
    fail("%s died %d times", name, MOST_LIVES);
  }

  String type(String command) {
    String said = client.type(command);
    if (said.contains("You have died.")) {
      throw new Died();
    }
    return said;
  }

  /** Takes turns until the aim is met. Staying alive comes before the action. */
  void until(BooleanSupplier met, Runnable action) {
    for (int turn = 0; !met.getAsBoolean(); turn++) {
      if (turn == MOST_TURNS) {
        fail(
            "%s is stuck at %s, after %s",
            name,
            look(Square::toString),
            Lists.reverse(client.messages).stream().limit(10).toList());
      }
      Direction foe = look(Adventurer::foeBeside);
      if (client.stats.get(HP) * 3 < client.stats.get(MAX_HP) && carried("of healing") > 0) {
        type("apply potion of healing");
      } else if (foe != null) {
        type(foe.title());
      } else {
        action.run();
      }
    }
  }

  private static Direction foeBeside(Square here) {
    return Direction.COMPASS.stream()
        .filter(way -> here.next(way) != null && hasFoe(here.next(way)))
        .findFirst()
        .orElse(null);
  }

  private static boolean hasFoe(Square square) {
    return square.find(
            thing -> thing.head().is(Flag.MONSTER) && !thing.head().is(Flag.UNAGGRESSIVE))
        != null;
  }

  void rest() {
    until(
        () -> client.stats.get(HP) * 10 >= client.stats.get(MAX_HP) * 9,
        () -> {
          int end = client.ticks + 10;
          client.until(() -> client.ticks >= end);
          type("run_stop");
        });
  }

  void walkTo(Predicate<Square> goal) {
    Predicate<Square> open =
        square -> square.barredMoves() == 0 && (!square.hasLiving() || hasFoe(square));
    until(() -> look(goal::test), () -> stepTowards(goal.and(open)));
  }

  /** Walks to an exit and goes through. The door of a house is known by where it leads. */
  void enter(String path) {
    Predicate<Square> exit =
        square ->
            square.find(
                    thing ->
                        thing.type() == ObjectType.EXIT
                            && path.equals(thing.get(TextField.SLAYING)))
                != null;
    until(
        () -> map().equals(path),
        () -> {
          if (look(exit::test)) {
            type("apply");
          } else {
            stepTowards(exit);
          }
        });
  }

  void slay(String monster) {
    until(() -> !sees(with(monster)), () -> stepTowards(with(monster)));
  }

  void fetch(String thing, int count) {
    until(
        () -> carried(thing) >= count,
        () -> {
          if (look(with(thing)::test)) {
            type("take " + thing);
          } else {
            stepTowards(with(thing));
          }
        });
  }

  String tell(String person, String words) {
    walkTo(
        square ->
            IntStream.rangeClosed(-2, 2)
                .anyMatch(
                    dx ->
                        IntStream.rangeClosed(-2, 2)
                            .mapToObj(dy -> square.relative(dx, dy))
                            .filter(Objects::nonNull)
                            .anyMatch(with(person))));
    return type("say " + words);
  }

  /** Waits a turn instead if there is no way yet, as when a gate is still rising. */
  void stepTowards(Predicate<Square> goal) {
    Direction way =
        server.ask(game -> firstStep(game.core.movement, game.core.roster.named(name), goal));
    type(way == null ? "run_stop" : way.title());
  }

  private static Direction firstStep(Movement movement, Player player, Predicate<Square> goal) {
    var firstSteps = new HashMap<Square, Direction>(Map.of(player.square(), Direction.STAY));
    var frontier = new ArrayDeque<>(List.of(player.square()));
    while (!frontier.isEmpty()) {
      Square from = frontier.remove();
      for (Direction way : Direction.COMPASS) {
        Square to = from.next(way);
        if (to == null || firstSteps.containsKey(to)) {
          continue;
        }
        firstSteps.put(to, from == player.square() ? way : firstSteps.get(from));
        if (goal.test(to)) {
          return firstSteps.get(to);
        }
        if ((hasFoe(to) || movement.fits(player.body(), to))
            && to.find(Adventurer::carriesOff) == null) {
          frontier.add(to);
        }
      }
    }
    return null;
  }

  private static boolean carriesOff(GameObject thing) {
    return thing.type() == ObjectType.SHOP_MAT
        || (thing.type() == ObjectType.EXIT && thing.get(IntField.MOVE_ON) != 0);
  }
}

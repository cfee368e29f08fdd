package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.crosswind.game.engine.Clock;
import org.crosswind.world.Direction;

/**
 * The crowd of one run of {@link Comparison}. Each player takes two random steps a second, whether
 * or not the server has answered the last one, so a slow server is given as much to do as a fast
 * one.
 */
final class Walkers {
  /** Where the crowd walks. */
  enum Area {
    /** In Scorn, from where new characters start. */
    TOWN,
    /** All over the continent. */
    WORLD;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name());
    }
  }

  private static final Bot.Profile PROFILE =
      new Bot.Profile(
          "map2cmd 1 tick 1 facecache 1 darkness 1 spellmon 1 notifications 2 extended_stats 1"
              + " loginmethod 2 mapsize 25x25",
          List.of(
              "Str 18",
              "Dex 14",
              "Con 14",
              "Wis 10",
              "Cha 8",
              "Int 10",
              "Pow 10",
              "starting_map map_scorn"));

  private static final long STEP_NANOS = Duration.ofMillis(500).toNanos();
  private static final int LOGINS_AT_ONCE = 25;

  private record Step(Bot bot, long due) {}

  private final int players;
  private final Area area;
  private final Random random = new Random(1);
  private final WorkCounts work = new WorkCounts();
  private final Queue<Step> steps = new PriorityQueue<>(Comparator.comparingLong(Step::due));

  Walkers(int players, Area area) {
    this.players = players;
    this.area = area;
  }

  /** The maps that the server must have besides the stock ones. */
  Map<String, String> maps() throws IOException {
    return area == Area.WORLD ? WorldEntrances.maps(players) : Map.of();
  }

  Map<Measure, Double> play(ServerProcess server, Duration warmUp, Duration measured)
      throws IOException {
    try (var crowd = new Crowd(server.address(), work)) {
      List<Bot> bots = crowd.newBots(players, PROFILE);
      for (List<Integer> batch :
          Lists.partition(IntStream.range(0, players).boxed().toList(), LOGINS_AT_ONCE)) {
        enter(crowd, bots, batch);
      }
      long now = System.nanoTime();
      bots.forEach(bot -> steps.add(new Step(bot, now + random.nextLong(STEP_NANOS))));
      crowd.betweenReads(this::takeDueSteps);
      crowd.runFor(warmUp);
      return measure(server, crowd, bots, measured);
    }
  }

  /**
   * Makes the characters of the bots with these numbers, and takes them to where they will walk.
   */
  private void enter(Crowd crowd, List<Bot> bots, List<Integer> numbers) throws IOException {
    List<Bot> batch = numbers.stream().map(bots::get).toList();
    for (Bot bot : batch) {
      // The C server's queue of connections to accept is very short.
      crowd.logIn(bot);
      crowd.until(bot::isGreeted);
    }
    crowd.awaitIdle(batch);
    if (area == Area.WORLD) {
      changeMaps(
          crowd, batch, () -> numbers.forEach(i -> bots.get(i).goTo(WorldEntrances.path(i))));
      changeMaps(crowd, batch, () -> batch.forEach(bot -> bot.type("apply")));
    }
  }

  /** Gives the orders, and waits until each bot has done them and is on another map. */
  private static void changeMaps(Crowd crowd, List<Bot> batch, Runnable orders) {
    List<Long> before = batch.stream().map(Bot::mapsEntered).toList();
    orders.run();
    crowd.until(
        () ->
            IntStream.range(0, batch.size())
                .allMatch(
                    i -> batch.get(i).isIdle() && batch.get(i).mapsEntered() > before.get(i)));
  }

  private void takeDueSteps() {
    long now = System.nanoTime();
    while (steps.element().due <= now) {
      Step step = steps.remove();
      step.bot.typeAtOnce(Direction.of(1 + random.nextInt(8)).title());
      steps.add(new Step(step.bot, now + STEP_NANOS));
    }
  }

  private Map<Measure, Double> measure(
      ServerProcess server, Crowd crowd, List<Bot> bots, Duration window) throws IOException {
    Bot timed = bots.get(0);
    timed.takeGaps();
    work.reset();
    double ticksBefore = mean(bots, Bot::ticks);
    double stepsBefore = mean(bots, Bot::commandsDone);
    Duration cpuBefore = server.cpuTime();
    crowd.runFor(window);
    Duration cpu = server.cpuTime().minus(cpuBefore);
    double ticks = mean(bots, Bot::ticks) - ticksBefore;
    double stepsDone = mean(bots, Bot::commandsDone) - stepsBefore;
    List<Double> gaps = timed.takeGaps().stream().sorted().toList();
    checkState(stepsDone > 0 && !gaps.isEmpty(), "the server did nothing in %s", window);
    double seconds = window.toMillis() / 1e3;
    return Map.of(
        Measure.CPU, cpu.toMillis() / ticks,
        Measure.ON_TIME, 100 * ticks * Clock.TICK.toMillis() / window.toMillis(),
        Measure.GAP, gaps.get(gaps.size() * 99 / 100),
        Measure.MEMORY, server.peakMemory(),
        Measure.START, server.startTime().toMillis() / 1e3,
        Measure.STEPS, stepsDone / seconds,
        Measure.TRAFFIC, work.of(GameHarness.BYTES) / 1e3 / players / seconds);
  }

  private static double mean(List<Bot> bots, ToLongFunction<Bot> count) {
    return bots.stream().mapToLong(count).average().orElseThrow();
  }
}

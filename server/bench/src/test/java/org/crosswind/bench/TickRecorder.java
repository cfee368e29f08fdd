package org.crosswind.bench;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.TickTimes;
import org.crosswind.game.wiring.Core;

/** Times a running server's ticks, each with the background tasks that ran before it. */
final class TickRecorder {
  /**
   * One tick, in milliseconds.
   *
   * @param delay from when it was due until it began
   * @param cpu of the game's thread
   * @param paused by the collector
   */
  record Tick(double delay, double cpu, double paused) {}

  private final List<Tick> ticks = new ArrayList<>();
  private Tick totals = totals();
  private Duration worked;

  /**
   * When tick 0 was due. No tick begins early, so the earliest that any implies is the best guess.
   */
  private double epoch = Double.MAX_VALUE;

  /** Call it on the game's thread. */
  TickRecorder(Core core) {
    worked = workBeforeTimers(core);
    core.events.on(
        Clock.Ticked.class,
        ticked -> {
          Duration before = worked;
          worked = workBeforeTimers(core);
          double began = (System.nanoTime() - worked.minus(before).toNanos()) / 1e6;
          double implied = began - (double) ticked.tick() * Clock.TICK.toMillis();
          epoch = Math.min(epoch, implied);
          double delay = implied - epoch;
          core.mailbox.execute(() -> note(delay));
        });
  }

  private static Duration workBeforeTimers(Core core) {
    return EnumSet.range(TickTimes.Phase.REQUESTS, TickTimes.Phase.OBJECTS).stream()
        .map(core.times::total)
        .reduce(Duration.ZERO, Duration::plus);
  }

  private static Tick totals() {
    return new Tick(
        0,
        Cpu.now() / 1e6,
        (double)
            ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum());
  }

  private synchronized void note(double delay) {
    Tick now = totals();
    ticks.add(new Tick(delay, now.cpu - totals.cpu, now.paused - totals.paused));
    totals = now;
  }

  /** The ticks since the last call. */
  synchronized List<Tick> take() {
    List<Tick> taken = List.copyOf(ticks);
    ticks.clear();
    return taken;
  }
}

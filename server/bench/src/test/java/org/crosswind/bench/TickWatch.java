package org.crosswind.bench;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.wiring.Core;

/** Times a running server's ticks from the end of one to the end of the next, mail included. */
final class TickWatch {
  /**
   * One tick, in milliseconds.
   *
   * @param cpu of the game's thread
   * @param paused by the collector
   */
  record Tick(double cpu, double paused) {}

  private final List<Tick> ticks = new ArrayList<>();
  private Tick totals = totals();

  /** Call it on the game's thread. */
  TickWatch(Core core) {
    core.events.on(Clock.Ticked.class, ticked -> core.mailbox.execute(this::note));
  }

  private static Tick totals() {
    return new Tick(
        Cpu.now() / 1e6,
        (double)
            ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum());
  }

  private synchronized void note() {
    Tick now = totals();
    ticks.add(new Tick(now.cpu - totals.cpu, now.paused - totals.paused));
    totals = now;
  }

  /** The ticks since the last call. */
  synchronized List<Tick> take() {
    List<Tick> taken = List.copyOf(ticks);
    ticks.clear();
    return taken;
  }
}

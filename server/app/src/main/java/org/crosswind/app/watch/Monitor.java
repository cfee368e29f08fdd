package org.crosswind.app.watch;

import static java.util.stream.Collectors.joining;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.TickTimes;
import org.crosswind.game.players.Player;
import org.crosswind.game.wiring.Core;
import org.crosswind.protocol.Gateway;
import org.crosswind.python.PythonPlugin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs slow ticks, and shows other threads how the game is, even when its own thread is stuck. */
public final class Monitor {
  private static final Logger LOG = LoggerFactory.getLogger(Monitor.class);

  /** The figures are renewed about once a second. */
  private static final int INTERVAL = 8;

  private static final Duration BETWEEN_WARNINGS = Duration.ofSeconds(1);

  private final Core core;
  private final Gateway gateway;
  private final PythonPlugin python;
  private final String version;
  private final long started = System.nanoTime();
  private final List<GarbageCollectorMXBean> collectors =
      ManagementFactory.getGarbageCollectorMXBeans();
  private long collectedMillis = collectedMillis();
  private long ticks;
  private long slowTicks;
  private long warnedAt = started - BETWEEN_WARNINGS.toNanos();
  private volatile long tickedAt = started;
  private volatile Status status;

  public Monitor(Core core, Gateway gateway, PythonPlugin python, String version) {
    this.core = core;
    this.gateway = gateway;
    this.python = python;
    this.version = version;
    status = survey();
  }

  /** Call it on the game's thread. */
  public void afterTick() {
    long collected = collectedMillis();
    tickedAt = System.nanoTime();
    if (core.times.thisTick().compareTo(Clock.TICK) > 0) {
      slowTicks++;
      warn(collected - collectedMillis);
    }
    collectedMillis = collected;
    if (++ticks % INTERVAL == 0) {
      status = survey();
    }
    core.times.nextTick();
  }

  private long collectedMillis() {
    return collectors.stream().mapToLong(GarbageCollectorMXBean::getCollectionTime).sum();
  }

  private void warn(long pausedMillis) {
    if (tickedAt - warnedAt >= BETWEEN_WARNINGS.toNanos()) {
      warnedAt = tickedAt;
      String causes =
          core.times.causes().stream()
              .map(cost -> cost.what() + " " + cost.took().toMillis() + " ms")
              .collect(joining(", "));
      LOG.warn(
          "Slow tick {} took {} ms: {}, garbage collection {} ms",
          slowTicks,
          core.times.thisTick().toMillis(),
          Printable.of(causes),
          pausedMillis);
    }
  }

  private Status survey() {
    var phases = new LinkedHashMap<String, Double>();
    for (TickTimes.Phase phase : TickTimes.Phase.values()) {
      phases.put(phase.toString(), seconds(core.times.total(phase)));
    }
    List<Player> shown = core.roster.all().stream().filter(player -> !player.isHidden()).toList();
    return new Status(
        version,
        Duration.ofNanos(System.nanoTime() - started).toSeconds(),
        ticks,
        slowTicks,
        seconds(core.times.thisTick()),
        phases,
        shown.stream().map(Player::name).toList(),
        (int)
            shown.stream()
                .filter(player -> !player.isDungeonMaster() && !player.isAway() && !player.isBot())
                .count(),
        core.maps.all().size(),
        core.guard.faults(),
        python.runs(),
        seconds(python.totalTime()),
        gateway.traffic());
  }

  static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }

  public Status status() {
    return status;
  }

  Duration sinceLastTick() {
    return Duration.ofNanos(System.nanoTime() - tickedAt);
  }
}

package org.crosswind.game.masters;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.SteadyClock;
import org.crosswind.game.players.Roster;
import org.jspecify.annotations.Nullable;

/**
 * The tick speed and shutdown that dungeon masters (DMs) have asked for, which the main loop reads
 * after each tick.
 */
public final class ServerControls {
  /** How long before a shutdown the players are warned, in seconds. */
  private static final ImmutableList<Integer> WARNINGS =
      ImmutableList.of(3600, 1800, 900, 300, 120, 60, 30, 10);

  private final Roster roster;
  private final InstantSource clock;
  private final List<String> plugins = new ArrayList<>();
  private Duration tickPeriod = Clock.TICK;
  private @Nullable Instant shutdownAt;
  private long lastLeft;

  public ServerControls(Roster roster, InstantSource wallClock) {
    this.roster = roster;
    clock = SteadyClock.of(wallClock);
  }

  /** The real time that one tick should take. */
  public Duration tickPeriod() {
    return tickPeriod;
  }

  public void setTickPeriod(Duration period) {
    tickPeriod = period;
  }

  public boolean isShutdownDue() {
    return shutdownAt != null && !clock.instant().isBefore(shutdownAt);
  }

  /** Has pluglist name a plugin. */
  public void addPlugin(String description) {
    plugins.add(description);
  }

  List<String> plugins() {
    return plugins;
  }

  void shutDownIn(Duration delay) {
    shutdownAt = clock.instant().plus(delay);
    lastLeft = delay.toSeconds();
    warn(lastLeft);
  }

  void cancelShutdown() {
    Refusal.unless(shutdownAt != null, "No shutdown is planned.");
    shutdownAt = null;
    roster.tellAll(MasterTones.NOTICE, "The shutdown is called off.");
  }

  /** Gives any warning that has come due. */
  public void countDown() {
    if (shutdownAt != null) {
      long left = Duration.between(clock.instant(), shutdownAt).toSeconds();
      WARNINGS.reverse().stream()
          .filter(mark -> left < mark && mark < lastLeft)
          .findFirst()
          .ifPresent(
              mark -> {
                lastLeft = mark;
                warn(mark);
              });
    }
  }

  private void warn(long seconds) {
    if (seconds > 0) {
      roster.tellAll(
          MasterTones.NOTICE,
          "The server shuts down in "
              + (seconds > 60 ? seconds / 60 + " minutes." : seconds + " seconds."));
    }
  }
}

package org.crosswind.python;

import static java.util.stream.Collectors.joining;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.python.runtime.ScriptFault;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the log and the dungeon masters what went wrong in scripts. */
public final class ScriptReports {
  private static final Logger LOG = LoggerFactory.getLogger("scripts");

  /** The same fault is reported again only after this long. */
  private static final long QUIET = Clock.ticksIn(Duration.ofMinutes(1));

  private static final int MOST_REMEMBERED = 1000;

  /**
   * A script raised an exception, was stopped, or logged an error.
   *
   * @param raised false if it only logged
   */
  public record Trouble(String script, String place, String message, boolean raised) {}

  private final Cache<String, Long> lastReported =
      CacheBuilder.newBuilder().maximumSize(MOST_REMEMBERED).build();
  private final Roster roster;
  private final Clock clock;
  private final Events events;

  ScriptReports(Roster roster, Clock clock, Events events) {
    this.roster = roster;
    this.clock = clock;
    this.events = events;
  }

  void fault(String script, @Nullable Object subject, ScriptFault fault) {
    events.fire(new Trouble(script, fault.place(), fault.message(), true));
    String summary = (fault.place().isEmpty() ? script : fault.place()) + ": " + fault.message();
    Long last = lastReported.getIfPresent(summary);
    if (last == null || clock.ticks() - last >= QUIET) {
      lastReported.put(summary, clock.ticks());
      String where =
          subject instanceof GameObject object ? " for " + object + " at " + object.location() : "";
      LOG.error(
          "{} failed{}\n{}",
          Printable.of(script),
          Printable.of(where),
          fault.traceback().lines().map(Printable::of).collect(joining("\n")));
      roster.all().stream()
          .filter(Player::isDungeonMaster)
          .forEach(
              master ->
                  master.tell(Tone.DUNGEON_MASTER, PlayerText.plain("Script fault in " + summary)));
    }
  }

  void log(String script, int level, String message) {
    String line = Printable.of(message.strip());
    switch (level) {
      case 0 -> {
        events.fire(new Trouble(script, "", message, false));
        LOG.error("{}", line);
      }
      case 1 -> LOG.info("{}", line);
      case 2 -> LOG.debug("{}", line);
      default -> LOG.trace("{}", line);
    }
  }
}

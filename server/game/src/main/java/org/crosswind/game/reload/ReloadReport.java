package org.crosswind.game.reload;

import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.text.Printable;
import org.crosswind.content.text.Problem;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What one reload has to say, to the log and to every dungeon master. */
final class ReloadReport {
  private static final Logger LOG = LoggerFactory.getLogger(ReloadReport.class);
  private static final int MOST_FAULTS_TOLD = 10;
  private static final int MOST_NAMED = 8;

  private final Roster roster;
  private final long started = System.nanoTime();
  private final List<String> taken = new ArrayList<>();
  private boolean anythingSaid;

  ReloadReport(Roster roster) {
    this.roster = roster;
  }

  void took(String name) {
    taken.add(name);
  }

  void faults(List<Problem> faults) {
    faults.forEach(fault -> LOG.warn("{}", fault));
    faults.stream()
        .sorted(Comparator.comparing(Problem::severity))
        .limit(MOST_FAULTS_TOLD)
        .forEach(fault -> tell(Tone.FAILURE, fault.toString()));
    if (faults.size() > MOST_FAULTS_TOLD) {
      tell(Tone.FAILURE, "The log has " + (faults.size() - MOST_FAULTS_TOLD) + " more.");
    }
  }

  void refusal(String text) {
    LOG.warn("{}", Printable.of(text));
    tell(Tone.FAILURE, text);
  }

  /**
   * @param asked whether somebody waits for an answer even if there is no news
   */
  void finish(boolean asked) {
    if (!taken.isEmpty()) {
      String text =
          "Reloaded "
              + String.join(", ", Iterables.limit(taken, MOST_NAMED))
              + (taken.size() > MOST_NAMED ? " and " + (taken.size() - MOST_NAMED) + " more" : "")
              + " in "
              + Duration.ofNanos(System.nanoTime() - started).toMillis()
              + " ms.";
      LOG.info("{}", Printable.of(text));
      tell(Tone.DUNGEON_MASTER, text);
    } else if (asked && !anythingSaid) {
      tell(Tone.DUNGEON_MASTER, "No definition or loaded map has changed.");
    }
  }

  private void tell(Tone tone, String text) {
    anythingSaid = true;
    roster.all().stream()
        .filter(Player::isDungeonMaster)
        .forEach(master -> master.tell(tone, text));
  }
}

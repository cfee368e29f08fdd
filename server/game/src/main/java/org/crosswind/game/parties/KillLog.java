package org.crosswind.game.parties;

import com.google.common.math.LongMath;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** What a party has killed since it was formed: the latest kills, and the totals. */
final class KillLog {
  static final int LENGTH = 20;

  private record Kill(String victim, String killer, long experience) {}

  private final Deque<Kill> latest = new ArrayDeque<>();
  private long kills;
  private long experience;

  void add(String victim, String killer, long earned) {
    if (latest.size() == LENGTH) {
      latest.removeFirst();
    }
    latest.addLast(new Kill(victim, killer, earned));
    kills++;
    experience = LongMath.saturatedAdd(experience, earned);
  }

  /** The latest kills, oldest first, and then the totals. */
  List<String> lines() {
    var lines = new ArrayList<String>();
    for (Kill kill : latest) {
      lines.add(
          String.format(
              Locale.ROOT, "%s, by %s, for %,d", kill.victim, kill.killer, kill.experience));
    }
    lines.add(
        String.format(Locale.ROOT, "Kills in all: %,d, for %,d experience.", kills, experience));
    return lines;
  }
}

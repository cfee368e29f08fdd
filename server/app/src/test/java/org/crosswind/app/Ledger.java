package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.engine.Clock;

/** Where one player's beads have been, move by move, as the server confirmed it. */
final class Ledger {
  private static final Duration SECOND = Duration.ofSeconds(1);
  private static final long TICKS_IN_A_SECOND = SECOND.dividedBy(Clock.TICK);

  record Holdings(int pack, int home, int bank) {
    int total() {
      return pack + home + bank;
    }

    /** Takes so many beads out of the pack and puts so many elsewhere. */
    Holdings moved(int fromPack, int toHome, int toBank) {
      return new Holdings(pack - fromPack, home + toHome, bank + toBank);
    }
  }

  /** A time by the player's watch and by the server's ticks. */
  record Moment(long nanos, int tick) {}

  private final List<Holdings> states = new ArrayList<>();

  /** When the player saw each state but the first. The last may never have been seen. */
  private final List<Moment> confirmed = new ArrayList<>();

  Ledger(Holdings start) {
    states.add(start);
  }

  Holdings latest() {
    return states.get(states.size() - 1);
  }

  void ask(Holdings next) {
    states.add(next);
  }

  void confirm(Moment when) {
    confirmed.add(when);
  }

  int moves() {
    return confirmed.size();
  }

  /**
   * Fails unless what was found is what the player had at some time within a second of the kill. A
   * server that was starved of CPU has its second counted in ticks.
   *
   * @return how long before the kill the oldest lost move was confirmed
   */
  Duration audit(Holdings found, Moment kill) {
    assertThat(states).as("holdings that the player ever had").contains(found);
    int survived = states.lastIndexOf(found);
    if (survived >= confirmed.size()) {
      return Duration.ZERO;
    }
    Moment lost = confirmed.get(survived);
    Duration age = Duration.ofNanos(Math.max(0, kill.nanos - lost.nanos));
    int ticks = kill.tick - lost.tick;
    assertThat(age.compareTo(SECOND) <= 0 || ticks <= TICKS_IN_A_SECOND)
        .as(
            "a move was lost that was made %d ms and %d ticks before the kill",
            age.toMillis(), ticks)
        .isTrue();
    return age;
  }
}

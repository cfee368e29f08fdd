package org.crosswind.game.engine;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Shares the game thread's time among all connections, each of which has a {@link RequestBudget}.
 *
 * <p>Requests are taken in rounds. When a round's time is gone, as much again is kept for the
 * connections that have used next to nothing, so a crowd of costly ones delays neither the tick nor
 * anyone else.
 */
@Internal
public final class RequestBudgets {
  /** A part of the tick in which requests are taken, and the time that they may have together. */
  public enum Round {
    /** The packets of clients that are playing. */
    PACKETS(Duration.ofMillis(10)),
    /** The packets of all others, so that no number of new connections holds up a player. */
    LOGINS(Duration.ofMillis(5)),
    COMMANDS(Duration.ofMillis(20)),
    /** Packets before play are also taken as they come, and must leave time for loading maps. */
    BETWEEN_TICKS(Duration.ofMillis(25));

    private final long nanos;

    Round(Duration time) {
      nanos = time.toNanos();
    }
  }

  /** What all connections earn in a tick. */
  private static final long TOTAL_SHARE = Duration.ofMillis(40).toNanos();

  /**
   * What all connections earn after a tick in which even a reserve ran out. It is less than they
   * were given, so that their debts go on showing who has used the most.
   */
  private static final long OVERRUN_SHARE = Duration.ofMillis(10).toNanos();

  /** For the slow turns of players' spells, missiles and pets, in one tick. */
  private static final long SLOW_TURNS = Duration.ofMillis(25).toNanos();

  private final Ticker ticker;

  /**
   * The budgets that have time to earn back. That of a closed connection stays until it has done
   * so.
   */
  private final Set<RequestBudget> owing = new LinkedHashSet<>();

  private @Nullable RequestBudget running;
  private long startedAt;
  private long common = Round.BETWEEN_TICKS.nanos;
  private long reserve = common;
  private long tick;
  private long slowTurns;
  private boolean ranOut;
  private boolean ranOutBefore;
  private boolean overrun;

  public RequestBudgets(Ticker ticker) {
    this.ticker = ticker;
  }

  public RequestBudget open() {
    return new RequestBudget(this);
  }

  /** Pays each connection its share. What the smaller debts leave over goes to the larger. */
  public void beginTick() {
    tick++;
    slowTurns = 0;
    ranOutBefore = ranOut;
    ranOut = false;
    var debtors = new ArrayList<>(owing);
    debtors.sort(Comparator.comparingLong(RequestBudget::used));
    long left = overrun ? OVERRUN_SHARE : TOTAL_SHARE;
    overrun = false;
    for (int i = 0; i < debtors.size(); i++) {
      RequestBudget budget = debtors.get(i);
      left -= budget.earn(left / (debtors.size() - i));
      if (budget.isSettled()) {
        owing.remove(budget);
      }
    }
  }

  public void begin(Round round) {
    common = round.nanos;
    reserve = round.nanos;
  }

  boolean hasTime(long underWay, boolean light) {
    if (underWay < common) {
      return true;
    }
    ranOut = true;
    overrun |= light && underWay >= reserve;
    return light && underWay < reserve;
  }

  /** Whether a round of this tick or the last has run out of time. */
  boolean isContended() {
    return ranOut || ranOutBefore;
  }

  /** How long the budget's request has run so far; 0 if it has none under way. */
  long underWay(RequestBudget budget) {
    return budget == running ? ticker.read() - startedAt : 0;
  }

  @Nullable RequestBudget running() {
    return running;
  }

  /** Runs a request, and charges it to the budget and to the round. */
  void run(RequestBudget budget, Runnable request) {
    running = budget;
    startedAt = ticker.read();
    try {
      request.run();
    } finally {
      running = null;
      long took = ticker.read() - startedAt;
      budget.noteRequest(took);
      charge(budget, took);
    }
  }

  long tick() {
    return tick;
  }

  void noteSlowTurn(long nanos) {
    slowTurns += nanos;
  }

  boolean hasTimeForSlowTurns() {
    return slowTurns < SLOW_TURNS;
  }

  long now() {
    return ticker.read();
  }

  void charge(RequestBudget budget, long nanos) {
    chargeRound(nanos);
    chargeConnection(budget, nanos);
  }

  void chargeConnection(RequestBudget budget, long nanos) {
    if (nanos > 0) {
      if (budget.isSettled()) {
        owing.add(budget);
      }
      budget.add(nanos);
    }
  }

  void chargeRound(long nanos) {
    if (common > 0) {
      common -= nanos;
    } else {
      reserve -= nanos;
    }
  }
}

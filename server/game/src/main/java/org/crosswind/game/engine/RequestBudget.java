package org.crosswind.game.engine;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.crosswind.content.Internal;

/**
 * One connection's account of the game thread's time. Its requests wait while it has used more than
 * it has earned back. The budget decides only when a request runs, never what comes of it.
 */
@Internal
public final class RequestBudget {
  /** No request starts while this much has not been earned back. */
  private static final long LIMIT = Duration.ofMillis(20).toNanos();

  /** The most that is earned back in a tick. */
  private static final long SHARE = Duration.ofMillis(5).toNanos();

  /** A connection that has used less than this may use the reserve of a round. */
  private static final long LIGHT = Duration.ofMillis(2).toNanos();

  /**
   * So much use above {@link #NEVER_WAIVED} is waived, because loading a class or compiling a
   * script is not the doing of whoever happens to ask first. It comes back in quiet ticks.
   */
  private static final long GRACE = Duration.ofSeconds(2).toNanos();

  private static final long NEVER_WAIVED = Duration.ofMillis(8).toNanos();
  private static final long GRACE_PER_QUIET_TICK = Duration.ofMillis(1).toNanos();

  /** Following up an ordinary request costs less than this, and is free. */
  private static final long USUAL_FOLLOW_UP = Duration.ofMillis(1).toNanos() / 4;

  /** A longer update was the first of its kind, and says nothing about the next. */
  private static final long MOST_SET_ASIDE = Duration.ofMillis(5).toNanos();

  /** A cold JVM makes the first turns of each kind slow, and that must not change a fight. */
  private static final int SLOW_TURNS_ALWAYS_TAKEN = 4;

  /** What sending will cost after the tick, a little above what was measured. */
  private static final long NANOS_PER_BYTE = 5;

  private static final long NANOS_PER_MESSAGE = 500;

  private static final Comparator<RequestBudget> LEAST_FIRST =
      Comparator.comparingLong(RequestBudget::used).thenComparingLong(budget -> budget.lastRequest);

  private final RequestBudgets all;
  private long used;
  private long graceUsed;

  /** What the last request cost. A connection that has made none is treated as costly. */
  private long lastRequest = LIMIT;

  private long updateEstimate;
  private boolean asked;
  private long slowTick = -1;
  private int slowTurns;

  RequestBudget(RequestBudgets all) {
    this.all = all;
  }

  /**
   * For a player with no connection, as in a test. Its clock stands still, so it never runs out.
   */
  public static RequestBudget unlimited() {
    return new RequestBudgets(
            new Ticker() {
              @Override
              public long read() {
                return 0;
              }
            })
        .open();
  }

  /**
   * The order in which to serve connections: as given, unless a round has run out of time, and then
   * those first that have used the least.
   */
  public static <T> List<T> inFairOrder(List<T> holders, Function<T, RequestBudget> budgetOf) {
    return !holders.isEmpty() && budgetOf.apply(holders.get(0)).all.isContended()
        ? holders.stream().sorted(Comparator.comparing(budgetOf, LEAST_FIRST)).toList()
        : holders;
  }

  /** Whether a request may start now, or the one under way may take another step. */
  public boolean hasTime() {
    long underWay = all.underWay(this);
    return used + underWay < LIMIT && all.hasTime(underWay, used + underWay < LIGHT);
  }

  /** Whether a request of this connection is under way, and should leave its rest for later. */
  public boolean shouldPause() {
    return all.running() == this && !hasTime();
  }

  /** Runs a packet's handler at this connection's expense. */
  public void spendOnPacket(Runnable handler) {
    all.run(this, handler);
  }

  /** Runs a command at this connection's expense. */
  public void spendOnCommand(Runnable command) {
    expectUpdate();
    all.run(this, command);
  }

  /**
   * The client has asked for something whose outcome it must be shown. The round sets aside what
   * that has cost lately, which for a large inventory is more than the request does.
   */
  public void expectUpdate() {
    if (!asked) {
      asked = true;
      all.chargeRound(updateEstimate);
    }
  }

  /**
   * Brings the client up to date. That is charged only if it was expected, and only if it is
   * costly.
   */
  public void spendOnUpdate(Runnable update) {
    if (asked) {
      asked = false;
      updateEstimate =
          Math.max(updateEstimate / 2, Math.min(spendOnFollowUp(update), MOST_SET_ASIDE));
    } else {
      update.run();
    }
  }

  /**
   * Whether something of this player's, such as a spell's effect or a pet, may take its turn now.
   * It waits for the next tick only when several such turns have already been slow in this one.
   */
  public boolean hasTimeForTurn() {
    return slowTick != all.tick()
        || slowTurns < SLOW_TURNS_ALWAYS_TAKEN
        || all.hasTimeForSlowTurns();
  }

  /** Runs such a turn, and charges what it took beyond the usual. */
  public void spendOnTurn(Runnable turn) {
    long excess = spendOnFollowUp(turn);
    if (excess > 0) {
      slowTurns = slowTick == all.tick() ? slowTurns + 1 : 1;
      slowTick = all.tick();
      all.noteSlowTurn(excess);
    }
  }

  private long spendOnFollowUp(Runnable work) {
    long start = all.now();
    work.run();
    long excess = Math.max(0, all.now() - start - USUAL_FOLLOW_UP);
    all.chargeConnection(this, excess);
    return excess;
  }

  /** Charges for bytes that are yet to be written to this client. */
  public void chargeForOutput(int bytes) {
    all.charge(this, NANOS_PER_BYTE * bytes);
  }

  /** Charges whoever's request is under way for a message that it has caused this client to get. */
  public void chargeSender(int characters) {
    RequestBudget sender = all.running();
    if (sender != null && sender != this) {
      all.charge(sender, NANOS_PER_MESSAGE + NANOS_PER_BYTE * characters);
    }
  }

  /**
   * Takes over the debts of an earlier connection, so that nobody is rid of them by reconnecting.
   */
  public void inherit(RequestBudget earlier) {
    if (earlier != this && !earlier.isSettled()) {
      all.chargeConnection(this, Math.max(1, earlier.used));
      graceUsed = Math.min(GRACE, graceUsed + earlier.graceUsed);
      earlier.used = 0;
      earlier.graceUsed = 0;
    }
  }

  long used() {
    return used;
  }

  void noteRequest(long nanos) {
    lastRequest = nanos;
  }

  void add(long nanos) {
    used += nanos;
  }

  boolean isSettled() {
    return used == 0 && graceUsed == 0;
  }

  /** Takes up to so much as this tick's share, and returns how much that was. */
  long earn(long offered) {
    long waived = Math.max(0, Math.min(used - NEVER_WAIVED, GRACE - graceUsed));
    long earned = Math.min(used - waived, Math.min(SHARE, offered));
    graceUsed = used == 0 ? Math.max(0, graceUsed - GRACE_PER_QUIET_TICK) : graceUsed + waived;
    used -= waived + earned;
    return earned;
  }
}

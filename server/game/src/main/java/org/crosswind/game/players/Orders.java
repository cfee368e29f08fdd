package org.crosswind.game.players;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.crosswind.game.engine.RequestBudget;
import org.crosswind.world.Direction;
import org.jspecify.annotations.Nullable;

/** A player's queue of commands that have not run yet. */
public final class Orders {
  /** Clients keep about ten commands in flight, but send one for each item of a pile they move. */
  public static final int MAX_QUEUED = 1000;

  /**
   * @param done runs once the action, and any travel it began, is over
   */
  public record Order(Runnable action, Runnable done) {}

  private final Deque<Order> queue = new ArrayDeque<>();

  /** What is left of the order under way. */
  private final List<Runnable> laterSteps = new ArrayList<>();

  private RequestBudget budget = RequestBudget.unlimited();
  private Direction heading = Direction.STAY;
  private boolean running;
  private boolean firing;
  private int holds;
  private @Nullable Runnable unfinished;

  /** Queues an order, unless too many are waiting. */
  public boolean add(Order order) {
    return queue.size() < MAX_QUEUED && queue.add(order);
  }

  /** The time that the player's connection may use. */
  public RequestBudget budget() {
    return budget;
  }

  public void setBudget(RequestBudget budget) {
    this.budget = budget;
  }

  /**
   * Takes the steps of a long order in turn. If the budget runs out, the rest wait for a later
   * tick, ahead of every other order, so each step must check that it still makes sense.
   */
  public void inSteps(List<Runnable> steps) {
    for (int i = 0; i < steps.size(); i++) {
      if (isUnderWay() || (i > 0 && budget.shouldPause())) {
        laterSteps.addAll(steps.subList(i, steps.size()));
        return;
      }
      steps.get(i).run();
    }
  }

  /** Whether an order has steps left. */
  public boolean isUnderWay() {
    return !laterSteps.isEmpty();
  }

  public @Nullable Order next() {
    if (isUnderWay()) {
      List<Runnable> steps = List.copyOf(laterSteps);
      laterSteps.clear();
      return new Order(() -> inSteps(steps), requireNonNullElse(unfinished, () -> {}));
    }
    Order order = queue.poll();
    unfinished = order == null ? null : order.done;
    return order;
  }

  /** Reports the last order done, unless the player is still held. */
  public void finish() {
    Runnable done = unfinished;
    if (done != null && !isHeld() && !isUnderWay()) {
      unfinished = null;
      done.run();
    }
  }

  /** Reports every order done without carrying it out, so that a client is not left waiting. */
  public void abandon() {
    holds = 0;
    laterSteps.clear();
    do {
      finish();
    } while (next() != null);
  }

  public boolean isEmpty() {
    return queue.isEmpty() && unfinished == null && !isUnderWay();
  }

  /** Keeps the player from acting, as while a map loads, until a matching {@link #release}. */
  public void hold() {
    holds++;
  }

  public void release() {
    holds = Math.max(0, holds - 1);
  }

  public boolean isHeld() {
    return holds > 0;
  }

  /** The way the player keeps running or firing without further orders. */
  public Direction heading() {
    return running || firing ? heading : Direction.STAY;
  }

  public void setHeading(Direction heading) {
    this.heading = heading;
  }

  public boolean isRunning() {
    return running;
  }

  public void setRunning(boolean running) {
    this.running = running;
  }

  public boolean isFiring() {
    return firing;
  }

  public void setFiring(boolean firing) {
    this.firing = firing;
  }
}

package org.crosswind.game.turns;

import java.util.function.Consumer;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.RequestBudget;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** Carries out each player's orders as fast as the player's speed allows. */
public final class PlayerTurns {
  /** One tick has passed for the player. */
  public record Lived(Player player) {}

  /** Some orders take no turn, so speed alone does not bound them. */
  private static final int MAX_ORDERS_PER_TICK = 25;

  private final Roster roster;
  private final Walking walking;
  private final PlayerStats stats;
  private final Events events;
  private final Guard guard;

  public PlayerTurns(
      Roster roster, Walking walking, PlayerStats stats, Events events, Guard guard) {
    this.roster = roster;
    this.walking = walking;
    this.stats = stats;
    this.events = events;
    this.guard = guard;
  }

  public void tick() {
    Consumer<Player> live = this::live;
    for (Player player : RequestBudget.inFairOrder(roster.all(), each -> each.orders().budget())) {
      GameObject body = player.body();
      Orders orders = player.orders();
      orders.finish();
      body.setSpeedLeft(Math.min(body.speed(), body.speedLeft() + body.speed()));
      for (int done = 0;
          done < MAX_ORDERS_PER_TICK
              && (body.speedLeft() >= 0 || orders.isUnderWay())
              && !orders.isHeld()
              && player.parting() == null
              && orders.budget().hasTime();
          done++) {
        Orders.Order order = orders.next();
        if (order != null) {
          act(player, order.action());
          orders.finish();
        } else if (orders.heading() != Direction.STAY) {
          TurnCost.turns(body, 1);
          act(player, () -> walking.go(player, orders.heading()));
        } else {
          break;
        }
      }
      guard.runOn(player, live);
    }
  }

  private void live(Player player) {
    carryOut(player, () -> events.fire(new Lived(player)));
  }

  private void act(Player player, Runnable action) {
    player
        .orders()
        .budget()
        .spendOnCommand(() -> guard.run(player, () -> carryOut(player, action)));
  }

  private void carryOut(Player player, Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      player.tell(Tone.MISTAKE.unlessSetBy(refusal), refusal.reason());
    }
    stats.refresh(player);
  }

  /** Brings every player's figures up to date with what the tick did to them. */
  public void settle() {
    Consumer<Player> refresh = stats::refresh;
    for (Player player : roster.all()) {
      guard.runOn(player, refresh);
    }
  }
}

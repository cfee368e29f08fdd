package org.crosswind.game.hooks;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.containers.Lids;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Hands;
import org.crosswind.game.magic.Inscription;
import org.crosswind.game.missiles.Flight;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.movement.Triggering;
import org.crosswind.game.shops.Till;
import org.crosswind.world.GameObject;

/** Maps the game's own events to the object events of scripts. */
public final class Occasions {
  private final Hooks hooks;
  private final Events events;

  public Occasions(Hooks hooks, Events events) {
    this.hooks = hooks;
    this.events = events;
  }

  public void listen() {
    vetoable(
        Applying.AboutToApply.class, e -> new Occasion(HookKind.APPLY, e.item(), e.user(), null));
    vetoable(
        Hands.Taking.class,
        e -> new Occasion(HookKind.PICKUP, e.item(), e.player().body(), e.player().body()));
    vetoable(
        Hands.Dropping.class, e -> new Occasion(HookKind.DROP, e.item(), e.player().body(), null));
    vetoable(
        Lids.Closing.class,
        e -> new Occasion(HookKind.CLOSE, e.container(), e.player().body(), null));
    vetoable(
        Triggering.class, e -> new Occasion(HookKind.TRIGGER, e.mechanism(), e.cause(), e.mover()));
    vetoable(
        Inscription.Writing.class,
        e -> new Occasion(HookKind.TRIGGER, e.book(), e.writer(), null, e.words(), null));
    vetoable(
        Melee.Attacking.class,
        e -> new Occasion(HookKind.ATTACKS, e.weapon(), e.attacker(), e.target()));
    vetoable(Deaths.Dying.class, e -> new Occasion(HookKind.DEATH, e.victim(), e.killer(), null));
    vetoable(
        Till.Buying.class, e -> new Occasion(HookKind.BOUGHT, e.item(), e.player().body(), null));
    vetoable(
        Till.Selling.class, e -> new Occasion(HookKind.SELLING, e.item(), e.player().body(), null));
    vetoable(
        Conversations.Addressed.class,
        e ->
            new Occasion(
                HookKind.SAY,
                e.listener(),
                e.exchange().speaker().body(),
                null,
                e.exchange().words(),
                e.exchange()));
    events.on(
        Throws.Throwing.class,
        e -> hooks.run(new Occasion(HookKind.THROW, e.item(), e.thrower(), null)));
    events.on(
        Flight.Stopped.class, e -> hooks.run(new Occasion(HookKind.STOP, e.item(), null, null)));
    events.on(
        Remains.Destroyed.class,
        e -> hooks.run(new Occasion(HookKind.DESTROY, e.object(), null, null)));
    events.on(Harm.Attacked.class, this::attacked);
  }

  private <E extends Stoppable> void vetoable(Class<E> kind, Function<E, Occasion> occasion) {
    events.on(kind, event -> hooks.offer(event, occasion.apply(event)));
  }

  /** The attack event runs for the victim, and then for each thing that it carries. */
  private void attacked(Harm.Attacked attack) {
    GameObject victim = attack.victim();
    if (vetoesAttack(victim, attack) || victim.isDestroyed()) {
      attack.stop();
      return;
    }
    for (GameObject item = victim.firstItem(), next;
        item != null && item.holder() == victim;
        item = next) {
      next = item.above();
      if (vetoesAttack(item, attack)) {
        attack.stop();
        return;
      }
    }
  }

  private boolean vetoesAttack(GameObject owner, Harm.Attacked attack) {
    return Hook.of(owner, HookKind.ATTACK) != null
        && hooks.run(
                new Occasion(
                    HookKind.ATTACK,
                    owner,
                    attack.source(),
                    requireNonNullElse(Melee.weaponOf(attack.source()), attack.source())))
            != 0;
  }
}

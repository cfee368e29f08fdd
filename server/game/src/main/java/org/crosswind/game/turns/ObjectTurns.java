package org.crosswind.game.turns;

import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.engine.RequestBudget;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Schedule;
import org.jspecify.annotations.Nullable;

/** Gives each scheduled object its turn when it has saved up the speed for one. */
public final class ObjectTurns {
  private final Schedule schedule;
  private final Behaviours behaviours;
  private final Animator animator;
  private final Guard guard;
  private final Consumer<GameObject> act = this::act;

  public ObjectTurns(Schedule schedule, Behaviours behaviours, Animator animator, Guard guard) {
    this.schedule = schedule;
    this.behaviours = behaviours;
    this.animator = animator;
    this.guard = guard;
  }

  /** Whether an object with speed has anything to do with it. */
  public static boolean needsTurns(GameObject object, Behaviours behaviours) {
    boolean monsterPart = object.head() != object && object.head().is(Flag.MONSTER);
    return object.type() != ObjectType.PLAYER
        && !monsterPart
        && !isPattern(object)
        && (Animator.runsByItself(object)
            || behaviours.isActive(object)
            || isHooked(object, behaviours, (hook, connector) -> hook.watchesTurns(connector)));
  }

  private static boolean isPattern(GameObject object) {
    GameObject holder = object.holder();
    return holder != null && (holder.holdsPatterns() || isPattern(holder));
  }

  /** Whether a hook of any event connector in the object says yes. */
  private static boolean isHooked(
      GameObject object, Behaviours behaviours, BiPredicate<TurnHook, GameObject> question) {
    for (GameObject item = object.firstItem(); item != null; item = item.above()) {
      if (item.type() == ObjectType.EVENT_CONNECTOR) {
        for (Behaviour behaviour : behaviours.of(item)) {
          if (behaviour instanceof TurnHook hook && question.test(hook, item)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  public void tick() {
    schedule.forEach(
        object -> {
          try {
            tick(object);
          } catch (RuntimeException | StackOverflowError fault) {
            guard.report(object, fault);
          }
        });
  }

  /** As in 1.75, an object gains no speed in a tick in which it acts. */
  private void tick(GameObject object) {
    boolean turn = object.speedLeft() > 0;
    RequestBudget budget = turn ? ownersBudget(object) : null;
    if (budget != null && !budget.hasTimeForTurn()) {
      return;
    }
    object.setSpeedLeft(object.speedLeft() + (turn ? -1 : object.speed()));
    animator.tick(object, turn);
    if (budget != null) {
      budget.spendOnTurn(() -> guard.runOn(object, act));
    } else if (turn) {
      guard.runOn(object, act);
    }
  }

  /** A costly turn of a player's spell, missile or pet is charged to that player. */
  private static @Nullable RequestBudget ownersBudget(GameObject object) {
    GameObject owner = Owners.of(object);
    Player player = owner == null ? null : Player.of(owner);
    return player == null ? null : player.orders().budget();
  }

  private void act(GameObject object) {
    if (object.firstItem() == null
        || !isHooked(object, behaviours, (hook, connector) -> hook.takesTurn(connector, object))) {
      for (Behaviour behaviour : behaviours.of(object)) {
        if (behaviour instanceof ActiveBehaviour active && object.isInPlay()) {
          active.onTurn(object);
        }
      }
    }
  }
}

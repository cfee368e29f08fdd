package org.crosswind.game.combat;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** One melee or missile attack: the roll to hit, hitback, and the damage. */
public final class Melee {
  /** A player swings a weapon, or a missile reaches someone. Stopping it makes the blow miss. */
  public record Attacking(
      GameObject attacker, GameObject weapon, GameObject target, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** A blow has landed and woken its target, and the damage comes next. */
  public record Landed(GameObject attacker, GameObject target) {}

  private static final int UNSEEN_PENALTY = 10;

  private final Harm harm;
  private final Behaviours behaviours;
  private final Sounds sounds;
  private final Fortune fortune;
  private final Events events;
  private final BiPredicate<GameObject, GameObject> sight;

  /**
   * @param sight whether a monster can see a creature
   */
  public Melee(
      Harm harm,
      Behaviours behaviours,
      Sounds sounds,
      Dice dice,
      Events events,
      BiPredicate<GameObject, GameObject> sight) {
    this.sight = sight;
    this.harm = harm;
    this.behaviours = behaviours;
    this.sounds = sounds;
    this.fortune = new Fortune(dice);
    this.events = events;
  }

  /**
   * Strikes with the attacker's own wc, dam and attacktype, and returns the damage done. Either of
   * the two may be destroyed by it.
   */
  public int attack(GameObject attacker, GameObject target) {
    GameObject striker = attacker.head();
    GameObject weapon = striker.type() == ObjectType.PLAYER ? weaponOf(striker) : null;
    return weapon != null
            && events.stopped(
                new Attacking(striker, weapon, target.head(), new Stoppable.Outcome()))
        ? 0
        : strike(striker, target.head());
  }

  public static @Nullable GameObject weaponOf(GameObject creature) {
    return Inventories.applied(creature, ObjectType.WEAPON);
  }

  private int strike(GameObject attacker, GameObject target) {
    Square from = attacker.location();
    if (attacker.is(Flag.MONSTER)) {
      events.handler(Gestures.BY_MONSTER).accept(attacker, Gestures.suffixOf(weaponOf(attacker)));
    }
    letMonsterActFirst(target);
    if (!canStillHit(attacker, from, target)) {
      return 0;
    }
    int roll = fortune.high(attacker, 1, 20) + toHitModifier(attacker, target);
    if (roll < 20 && roll < attacker.get(IntField.WC) - target.get(IntField.AC)) {
      sounds.play(Notice.SoundKind.HIT, attacker, Direction.STAY, "miss");
      return 0;
    }
    target.set(Flag.SLEEP, false);
    if (attacker.is(Flag.ALIVE) && Invisibility.isHiding(target)) {
      Invisibility.reveal(target);
      Player.tell(target, CombatTones.WAS_HIT, "A stray blow knocks you out of hiding.");
    }
    events.fire(new Landed(attacker, target));
    if (target.is(Flag.HITBACK) && attacker.is(Flag.ALIVE)) {
      if (AttackType.ACID.isIn(target.get(IntField.ATTACKTYPE))) {
        Player.tell(attacker, CombatTones.WAS_HIT, "Acid spatters you.");
      }
      harm.deal(
          attacker,
          target,
          fortune.low(attacker, 0, target.get(IntField.DAM)),
          target.get(IntField.ATTACKTYPE));
    }
    int types = attacker.get(IntField.ATTACKTYPE);
    return canStillHit(attacker, from, target)
        ? harm.deal(
            target,
            attacker,
            fortune.high(attacker, 1, attacker.get(IntField.DAM)),
            types == 0 ? AttackType.PHYSICAL.bit() : types)
        : 0;
  }

  private static boolean canStillHit(
      GameObject attacker, @Nullable Square from, GameObject target) {
    return target.isInPlay()
        && from != null
        && attacker.location() == from
        && !PlayerDeath.isWaking(attacker);
  }

  /**
   * A monster whose turn is nearly due takes it first, so that a fast attacker cannot keep it from
   * ever acting.
   */
  private void letMonsterActFirst(GameObject target) {
    if (target.is(Flag.MONSTER)
        && target.isInPlay()
        && target.speedLeft() > -0.3 * target.speed()) {
      TurnCost.turns(target, 1);
      for (Behaviour behaviour : behaviours.of(target)) {
        if (behaviour instanceof ActiveBehaviour active && target.isInPlay()) {
          active.onTurn(target);
        }
      }
    }
  }

  /**
   * The modifiers to the roll for blindness, fear, confusion and movement type. A missile uses
   * those of its owner.
   */
  private int toHitModifier(GameObject attacker, GameObject target) {
    boolean aimed =
        !attacker.is(Flag.ALIVE) && (attacker.get(IntField.MOVE_TYPE) & Moves.FLYING) != 0;
    if (!aimed && !attacker.is(Flag.ALIVE)) {
      return 0;
    }
    GameObject fighter = aimed ? Owners.responsible(attacker) : attacker;
    int moves = target.get(IntField.MOVE_TYPE);
    return -sightPenalty(fighter, target)
        - (fighter.is(Flag.SCARED) ? 3 : 0)
        - (fighter.is(Flag.CONFUSED) ? 3 : 0)
        + (target.is(Flag.UNAGGRESSIVE) ? 1 : 0)
        + (target.is(Flag.SCARED) ? 1 : 0)
        - (moves != 0 && (moves & fighter.get(IntField.MOVE_TYPE)) == 0 ? 2 : 0);
  }

  /** Darkness alone hinders a monster, but not a player, who can make out what is near. */
  private int sightPenalty(GameObject fighter, GameObject target) {
    if (fighter.is(Flag.IS_BLIND)
        ? !fighter.is(Flag.XRAYS)
        : target.isInvisible() && !fighter.is(Flag.SEE_INVISIBLE)) {
      return UNSEEN_PENALTY;
    }
    int darkness = requireNonNull(target.location()).map().darkness();
    return darkness > 0 && fighter.is(Flag.MONSTER) && !sight.test(fighter, target) ? darkness : 0;
  }
}

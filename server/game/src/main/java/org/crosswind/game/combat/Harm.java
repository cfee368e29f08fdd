package org.crosswind.game.combat;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.world.GameObject;

/** Deals damage of any attack types to a player, monster or anything else that is alive. */
public final class Harm {
  /** The victim is about to be harmed. Stopping it spares the victim. */
  public record Attacked(GameObject victim, GameObject source, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * The victim has lost so many hit points, perhaps none, and may be about to die.
   *
   * @param provoked whether it was unaggressive until now
   */
  public record Hurt(GameObject victim, GameObject source, int damage, boolean provoked) {}

  /** A creature marked splitting has survived a physical blow. */
  public record Splitting(GameObject victim) {}

  private static final ImmutableList<AttackType> CHAOS =
      ImmutableList.of(
          AttackType.PHYSICAL,
          AttackType.MAGIC,
          AttackType.FIRE,
          AttackType.ELECTRICITY,
          AttackType.COLD,
          AttackType.POISON,
          AttackType.CONFUSION,
          AttackType.SLOW,
          AttackType.PARALYZE,
          AttackType.FEAR);
  private static final int REAPER_DRAINS = 10;

  private final AttackEffects effects;
  private final Afflictions afflictions;
  private final Commentary commentary;
  private final Deaths deaths;
  private final Remains remains;
  private final Fortune fortune;
  private final Dice dice;
  private final Events events;
  private final int friendlyFire;

  public Harm(
      AttackEffects effects,
      Afflictions afflictions,
      Commentary commentary,
      Deaths deaths,
      Remains remains,
      Dice dice,
      Events events,
      Settings settings) {
    this.effects = effects;
    this.afflictions = afflictions;
    this.commentary = commentary;
    this.deaths = deaths;
    this.remains = remains;
    this.fortune = new Fortune(dice);
    this.dice = dice;
    this.events = events;
    this.friendlyFire = settings.number(Setting.SET_FRIENDLY_FIRE);
  }

  public int deal(GameObject victim, GameObject source, int amount, AttackType type) {
    return deal(victim, source, amount, type.bit());
  }

  /**
   * Harms the victim, who may die of it, and returns the hit points it lost. Of several attack
   * types each has its effect, and the one that hurts most gives the damage.
   *
   * @param source what does the harm: a creature, a missile, a trap. Its owner gets the credit
   * @param types bits of {@link AttackType}
   */
  public int deal(GameObject victim, GameObject source, int amount, int types) {
    return deal(victim.head(), source.head(), amount, types, 1);
  }

  /**
   * The same for something that covers an area, and so reaches a large victim once for each of its
   * squares.
   */
  public int dealToPart(GameObject victim, GameObject source, int amount, int types) {
    return deal(
        victim.head(),
        source.head(),
        amount,
        types,
        AttackType.DEATH.isIn(types) ? 1 : 1 + victim.head().parts().size());
  }

  /** Harms the victim with the source's own dam and attacktype. */
  @Internal
  public int hitWith(GameObject victim, GameObject source) {
    return deal(victim, source, source.get(IntField.DAM), source.get(IntField.ATTACKTYPE));
  }

  private int deal(GameObject victim, GameObject source, int amount, int types, int squares) {
    if (!canBeHurt(victim)
        || events.stopped(new Attacked(victim, source, new Stoppable.Outcome()))) {
      return 0;
    }
    if (victim.type() == ObjectType.DOOR && source.square() != null) {
      TrapDisturbed.inside(victim, source, events);
    }
    int rolled = AttackType.CHAOS.isIn(types) ? chaos() : types;
    if (!canBeHurt(victim)
        || (AttackType.HOLYWORD.isIn(rolled) && !isHurtByHolyWord(victim, source))) {
      return 0;
    }
    boolean magical = AttackType.MAGIC.isIn(types);
    int baseDamage =
        magical
            ? effects.resisted(victim, Math.max(0, amount), AttackType.MAGIC)
            : Math.max(0, amount);
    int damage = 0;
    AttackType worst = AttackType.PHYSICAL;
    for (AttackType type : AttackType.ALL) {
      // Beside another type, magic only says that the attack is magical.
      if (type.isIn(rolled) && (type != AttackType.MAGIC || rolled == type.bit())) {
        int dealt = effects.inflict(victim, source, baseDamage, type);
        worst = dealt >= damage ? type : worst;
        damage = Math.max(damage, dealt);
      }
    }
    if (damage > 0 && isFriendlyFire(victim, source)) {
      damage = Ints.saturatedCast((long) baseDamage * friendlyFire / 100 + 1);
    }
    damage = damage / squares + (squares > 1 && dice.below(squares) < damage % squares ? 1 : 0);
    if (magical && fortune.saves(victim, victim.get(IntField.LEVEL), 0)) {
      damage /= 2;
    }
    commentary.describe(victim, source, damage, worst);
    return takeHitPoints(victim, source, damage, rolled);
  }

  /**
   * Rolls the attack type of a chaos attack. The first six are three times as likely as the rest.
   */
  @Internal
  public int chaos() {
    return requireNonNull(dice.pick(CHAOS, type -> CHAOS.indexOf(type) < 6 ? 3 : 1)).bit()
        | AttackType.MAGIC.bit();
  }

  private static boolean canBeHurt(GameObject victim) {
    return victim.is(Flag.ALIVE)
        && !victim.isDestroyed()
        && victim.get(IntField.HP) >= 0
        && !victim.is(Flag.NO_DAMAGE)
        && !Movement.passesAll(victim)
        && !PlayerDeath.isWaking(victim);
  }

  private static boolean isHurtByHolyWord(GameObject victim, GameObject source) {
    return victim.is(Flag.UNDEAD)
        || RaceLists.mentionsRaceOrName(WeaponFields.slays(source), victim);
  }

  /**
   * A peaceful player does reduced damage to other players, except by poison, disease and runes.
   */
  private static boolean isFriendlyFire(GameObject victim, GameObject source) {
    Player author = Player.of(Owners.responsible(source));
    return victim.type() == ObjectType.PLAYER
        && author != null
        && author.sheet().get(SheetKeys.PEACEFUL)
        && Battleground.under(victim) == null
        && switch (source.type()) {
          case SPELL, POISONING, DISEASE, RUNE -> false;
          default -> true;
        };
  }

  private int takeHitPoints(GameObject victim, GameObject source, int damage, int types) {
    GameObject owner = Owners.of(source);
    if (owner != null
        ? Foes.of(victim) != source
        : source.is(Flag.ALIVE) && Foes.of(victim) == null) {
      Foes.set(victim, Owners.responsible(source));
    }
    boolean provoked = victim.is(Flag.UNAGGRESSIVE) && victim.type() != ObjectType.PLAYER;
    if (provoked) {
      victim.set(Flag.UNAGGRESSIVE, false);
    }
    int had = victim.get(IntField.HP);
    victim.add(IntField.HP, -damage);
    events.fire(new Hurt(victim, source, damage, provoked));
    if (victim.is(Flag.TEAR_DOWN)) {
      if (damage > 0) {
        TearDownWalls.show(victim, remains);
      }
      return damage;
    }
    if (victim.get(IntField.HP) < 0) {
      return deaths.slay(victim, source) ? had + 1 : 0;
    }
    Player player = Player.of(victim);
    if (player != null
        && victim.get(IntField.HP)
            < (long) player.sheet().get(SheetKeys.WIMPY) * victim.get(IntField.MAXHP) / 100) {
      afflictions.scare(victim, source);
    }
    afterHit(victim, source, types);
    return damage;
  }

  private void afterHit(GameObject victim, GameObject source, int types) {
    if (source.is(Flag.ONE_HIT)) {
      remains.destroy(source);
    } else if (AttackType.PHYSICAL.isIn(types)
        && victim.is(Flag.SPLITTING)
        && !victim.isDestroyed()) {
      events.fire(new Splitting(victim));
    } else if (AttackType.DRAIN.isIn(types) && source.type() == ObjectType.GRIMREAPER) {
      source.add(IntField.VALUE, 1);
      if (source.get(IntField.VALUE) > REAPER_DRAINS + 1) {
        remains.destroy(source);
      }
    }
  }
}

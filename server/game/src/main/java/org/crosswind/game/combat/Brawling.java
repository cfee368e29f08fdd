package org.crosswind.game.combat;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.races.Dragon;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** A player's melee attack: whom walking into a square attacks, with which skill, and how often. */
public final class Brawling {
  /**
   * The player has walked into a door that can be broken. A listener that opens it, by key or
   * lockpick, stops it; otherwise it is attacked.
   */
  public record AtDoor(
      Player player, GameObject door, Direction direction, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * @deprecated The rules use {@link SheetKeys#UNARMED_SKILL}.
   */
  @Deprecated public static final String PREFERENCE = "unarmed_skill";

  /** The attacks that weapon speed has saved up, and the tick at which they were last counted. */
  private static final class WeaponTimer {
    double attacksLeft = 1;
    long tick;
    long lastHitBack = -1;
  }

  private final Melee melee;
  private final Equipment equipment;
  private final PlayerStats stats;
  private final Gestures gestures;
  private final Clock clock;
  private final Events events;

  public Brawling(
      Melee melee,
      Equipment equipment,
      PlayerStats stats,
      Gestures gestures,
      Clock clock,
      Events events) {
    this.gestures = gestures;
    this.melee = melee;
    this.equipment = equipment;
    this.stats = stats;
    this.clock = clock;
    this.events = events;
  }

  /** Who or what on a square can be attacked; a creature rather than the door it stands in. */
  public static @Nullable GameObject targetOn(Square square) {
    GameObject creature =
        square.find(other -> other.head().is(Flag.MONSTER) || other.type() == ObjectType.PLAYER);
    GameObject target =
        creature != null ? creature : square.find(other -> other.head().is(Flag.ALIVE));
    return target == null ? null : target.head();
  }

  /** Whether walking into the other is an attack. If not, it is a push. */
  public static boolean wouldAttack(Player player, GameObject other) {
    GameObject body = player.body();
    GameObject owner = Owners.responsible(other);
    boolean unaggressive = other.is(Flag.UNAGGRESSIVE) || other.is(Flag.FRIENDLY);
    if (Creatures.isSameOrInParty(body, other)
        || (unaggressive && Creatures.isSameOrInParty(body, owner))) {
      return false;
    }
    boolean harmless =
        other.type() == ObjectType.PLAYER || (unaggressive && Foes.of(other) != body);
    return !harmless || !player.sheet().get(SheetKeys.PEACEFUL) || Battleground.under(body) != null;
  }

  public void onBump(Walking.Bumped bump) {
    Player player = bump.player();
    GameObject target = targetOn(bump.square());
    boolean braced = player.sheet().get(SheetKeys.BRACED);
    if (target == null || target.get(IntField.HP) < 0 || (target.is(Flag.CAN_ROLL) && !braced)) {
      return;
    }
    if (wouldAttack(player, target)) {
      bump.stop();
      if ((target.type() != ObjectType.DOOR
              || !events.stopped(
                  new AtDoor(player, target, bump.direction(), new Stoppable.Outcome())))
          && spendAttack(player.body())) {
        Square from = player.square();
        swing(player, target);
        if (player.square() == from && target.square() == bump.square()) {
          hitBack(target, player);
        }
      }
    } else if (braced) {
      bump.stop();
      if (!Creatures.isSameOrInParty(
          player.body(), requireNonNullElse(Owners.of(target), target))) {
        player.tell(CombatTones.NO_ATTACK, "You hold your blow.");
      }
    }
  }

  /** Uses up one attack. If none is due the turn is given back, to try again in the next tick. */
  private boolean spendAttack(GameObject body) {
    WeaponTimer timer = body.role(WeaponTimer.class, WeaponTimer::new);
    timer.attacksLeft =
        Math.min(
            1,
            timer.attacksLeft
                + (double) Math.max(0, clock.ticks() - timer.tick)
                    * body.get(RealField.WEAPON_SPEED));
    timer.tick = clock.ticks();
    if (timer.attacksLeft < 0) {
      body.setSpeedLeft(-0.01);
      return false;
    }
    timer.attacksLeft--;
    return true;
  }

  /** A player who is attacked by another hits back, once in a tick, except in a duel. */
  private void hitBack(GameObject attacked, Player attacker) {
    Player defender = Player.of(attacked);
    if (defender != null
        && !defender.isDungeonMaster()
        && Battleground.under(attacker.body()) == null
        && !PlayerDeath.isWaking(attacked)) {
      WeaponTimer timer = attacked.role(WeaponTimer.class, WeaponTimer::new);
      if (timer.lastHitBack != clock.ticks()) {
        timer.lastHitBack = clock.ticks();
        swing(defender, attacker.body());
      }
    }
  }

  /**
   * Attacks whatever is that way, friend or foe, with a melee skill. An unarmed one puts the weapon
   * away.
   */
  public void attackWith(Player player, GameObject skill, Direction direction) {
    GameObject body = player.body();
    GameObject weapon = Melee.weaponOf(body);
    Square ahead = player.square().next(direction == Direction.STAY ? player.facing() : direction);
    GameObject target = ahead == null ? null : targetOn(ahead);
    if (weapon == null && !SkillKind.of(skill).isUnarmed()) {
      player.orders().setHeading(Direction.STAY);
      throw new Refusal(MessageType.SKILL_ERROR.plain(), "You have no weapon in hand.");
    }
    if (weapon != null && SkillKind.of(skill).isUnarmed()) {
      equipment.takeOff(body, weapon);
      player.tell(MessageType.SKILL_ERROR.plain(), "You free your hands for " + skill.name() + ".");
    }
    if (target == null && ahead != null && ahead.blocks(body.get(IntField.MOVE_TYPE))) {
      player.tell(MessageType.SKILL_FAILURE.plain(), "Nothing there can be fought.");
    } else if (target != null && !Awards.inOneParty(body, target) && spendAttack(body)) {
      Skills.switchTo(body, skill);
      int damage = swing(player, target);
      if (SkillKind.of(skill).isUnarmed() && target.isInPlay()) {
        player.tell(
            damage > 0 ? CombatTones.HIT : CombatTones.MISS,
            "Your "
                + skill.name()
                + (damage > 0 ? " lands on " : " misses ")
                + target.name()
                + ".");
      }
    }
  }

  /** One blow with the weapon in hand or else the best unarmed skill. Returns the damage. */
  public int swing(Player player, GameObject target) {
    GameObject body = player.body();
    GameObject weapon = Melee.weaponOf(body);
    GameObject skill =
        weapon == null ? unarmedSkill(player) : Skills.find(body, weapon.get(TextField.SKILL));
    Skills.switchTo(body, skill);
    stats.refresh(player);
    Invisibility.unhideSilently(body);
    gestures.begin(player, weapon == null ? skill : weapon);
    return melee.attack(body, target);
  }

  private static @Nullable GameObject unarmedSkill(Player player) {
    GameObject body = player.body();
    Stream<@Nullable GameObject> chosen =
        Stream.of(
            Skills.inUse(body),
            Skills.find(body, player.sheet().get(SheetKeys.UNARMED_SKILL)),
            Dragon.isDragon(body) ? Skills.find(body, SkillKind.CLAWING) : null);
    return Stream.concat(chosen, SkillKind.UNARMED.stream().map(kind -> Skills.find(body, kind)))
        .filter(skill -> skill != null && SkillKind.of(skill).isUnarmed())
        .findFirst()
        .orElse(null);
  }
}

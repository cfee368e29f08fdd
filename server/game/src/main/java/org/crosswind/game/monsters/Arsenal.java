package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.missiles.Archery;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.crosswind.world.StraightLines;
import org.jspecify.annotations.Nullable;

/** A monster's range attacks. It tries each kind that it has now and then, until one works. */
public final class Arsenal {
  /**
   * Asks for a monster's skill to be used, and is stopped if it was tried.
   *
   * @deprecated The rules call {@link SkillUser} instead.
   */
  @Deprecated
  public record UsingSkill(
      GameObject monster, GameObject skill, Direction direction, Stoppable.Outcome outcome)
      implements Stoppable {}

  private static final int MAX_RANGE = 50;

  private final Sorcery sorcery;
  private final Archery archery;
  private final Throws throwing;
  private final Legs legs;
  private final Dice dice;
  private final Events events;

  private final SkillUser meleeSkills;

  public Arsenal(
      Sorcery sorcery, Archery archery, Throws throwing, Legs legs, Dice dice, Events events) {
    this(
        sorcery,
        archery,
        throwing,
        legs,
        dice,
        events,
        (user, skill, direction) ->
            events.handler(SkillUser.BY_MONSTER).use(user, skill, direction));
  }

  Arsenal(
      Sorcery sorcery,
      Archery archery,
      Throws throwing,
      Legs legs,
      Dice dice,
      Events events,
      SkillUser meleeSkills) {
    this.meleeSkills = meleeSkills;
    this.sorcery = sorcery;
    this.archery = archery;
    this.throwing = throwing;
    this.legs = legs;
    this.dice = dice;
    this.events = events;
  }

  /** Tells whether that took the turn. */
  boolean attack(GameObject monster, Bearing enemy) {
    if (monster.firstItem() == null || enemy.distance() > MAX_RANGE) {
      return false;
    }
    boolean spell = monster.is(Flag.CAN_CAST_SPELL) && dice.oneIn(3);
    boolean scroll = monster.is(Flag.CAN_USE_SCROLL) && dice.oneIn(3);
    boolean wand = monster.is(Flag.CAN_USE_RANGE) && dice.oneIn(3);
    boolean skill = dice.oneIn(3) && monster.inventory().find(ObjectType.SKILL) != null;
    GameObject bow =
        monster.is(Flag.CAN_USE_BOW) && enemy.isInLine() && dice.oneIn(2)
            ? monster.inventory().find(ObjectType.BOW)
            : null;
    GameObject part = enemy.part();
    Square from = part.square();
    if (from == null
        || !(spell || scroll || wand || skill || bow != null)
        || endangersOwner(monster, enemy)) {
      return false;
    }
    Direction aim =
        monster.is(Flag.CONFUSED) ? legs.confusedDirection(enemy.direction()) : enemy.direction();
    boolean open =
        StraightLines.isClear(
            from,
            enemy.dx(),
            enemy.dy(),
            square -> square.hasLiving() || square.blocks(monster.get(IntField.MOVE_TYPE)));
    if (open
        && ((spell && sorcery.cast(monster, part, aim))
            || (scroll && sorcery.read(monster, part, aim))
            || (wand && sorcery.zap(monster, part, aim))
            || (skill && useSkill(monster, part, aim)))) {
      return true;
    }
    // An archer shoots over water, and does not mind who is in between.
    return !monster.isInPlay()
        || (bow != null
            && StraightLines.isClear(
                from, enemy.dx(), enemy.dy(), square -> square.blocks(Moves.FLY_LOW))
            && archery.shoot(part, bow, aim));
  }

  private static boolean endangersOwner(GameObject monster, Bearing enemy) {
    GameObject owner = monster.is(Flag.FRIENDLY) ? Owners.of(monster) : null;
    Bearing toOwner = owner == null ? null : Bearing.between(monster, owner);
    Direction aim = enemy.direction();
    return toOwner != null
        && (toOwner.direction() == aim
            || toOwner.direction() == aim.turn(1)
            || toOwner.direction() == aim.turn(-1));
  }

  /** A monster uses its two newest skills by turns, and never any other. */
  private static @Nullable GameObject nextSkill(GameObject monster) {
    MonsterState state = MonsterState.of(monster);
    GameObject newest = null;
    for (GameObject item = monster.inventory().top(); item != null; item = item.below()) {
      if (item.type() == ObjectType.SKILL) {
        newest = item;
        if (item != state.lastSkill) {
          break;
        }
      }
    }
    state.lastSkill = newest;
    return newest;
  }

  private boolean useSkill(GameObject monster, GameObject part, Direction aim) {
    GameObject skill = nextSkill(monster);
    if (skill == null) {
      return false;
    }
    if (SkillKind.of(skill).isMelee()) {
      return meleeSkills.use(monster, skill, aim);
    }

    if (SkillKind.of(skill) != SkillKind.THROWING) {
      return events.handler(SkillUser.BY_MONSTER).use(monster, skill, aim);
    }
    GameObject missile =
        monster
            .inventory()
            .find(item -> item.is(Flag.IS_THROWN) && !item.is(Flag.APPLIED) && !item.isInvisible());
    return missile != null && throwing.launch(part, missile, aim, null);
  }
}

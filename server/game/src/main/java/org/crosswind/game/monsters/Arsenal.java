package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.RandomChoice;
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

  public Arsenal(
      Sorcery sorcery, Archery archery, Throws throwing, Legs legs, Dice dice, Events events) {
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
    GameObject skill = dice.oneIn(3) ? anySkill(monster) : null;
    GameObject bow =
        monster.is(Flag.CAN_USE_BOW) && enemy.isInLine() && dice.oneIn(2)
            ? monster.inventory().find(ObjectType.BOW)
            : null;
    GameObject part = enemy.part();
    Square from = part.square();
    if (from == null
        || !(spell || scroll || wand || skill != null || bow != null)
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
            || (skill != null && use(monster, part, skill, aim)))) {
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

  private @Nullable GameObject anySkill(GameObject monster) {
    var choice = new RandomChoice<GameObject>(dice);
    for (GameObject item = monster.firstItem(); item != null; item = item.above()) {
      if (item.type() == ObjectType.SKILL) {
        choice.offer(item);
      }
    }
    return choice.chosen();
  }

  private boolean use(GameObject monster, GameObject part, GameObject skill, Direction aim) {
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

package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * What a monster does on a turn when it has an enemy: attack from afar, or else move, or else
 * strike.
 */
public final class Fighting {
  private static final int FLEEING_PENALTY = 10;
  private static final int FUMBLE_ODDS = 3;

  private final Legs legs;
  private final Arsenal arsenal;
  private final Targeting targeting;
  private final Melee melee;
  private final Remains remains;
  private final Dice dice;

  public Fighting(
      Legs legs, Arsenal arsenal, Targeting targeting, Melee melee, Remains remains, Dice dice) {
    this.legs = legs;
    this.arsenal = arsenal;
    this.targeting = targeting;
    this.melee = melee;
    this.remains = remains;
    this.dice = dice;
  }

  void turn(GameObject monster, MonsterState state, GameObject enemy, Bearing bearing) {
    legs.face(monster, bearing.direction());
    if ("doppleganger".equals(monster.get(TextField.RACE))) {
      copyAppearance(monster, enemy);
    }
    boolean scared = monster.is(Flag.SCARED);
    if (!scared && arsenal.attack(monster, bearing)) {
      return;
    }
    boolean retreating = scared || state.fleeing;
    int advance = retreating ? -1 : Tactic.of(monster).advance(monster, state, bearing);
    boolean inReach =
        bearing.isAdjacent() && !(monster.is(Flag.CONFUSED) && dice.oneIn(FUMBLE_ODDS));
    if (advance == 0
        || (!monster.is(Flag.STAND_STILL)
            && moves(monster, heading(monster, enemy, bearing, advance), inReach, retreating))) {
      return;
    }
    if (!inReach) {
      switchToNearestEnemy(monster);
    } else if (!scared) {
      strike(monster, enemy, state.fleeing ? FLEEING_PENALTY : 0);
    }
    if (monster.is(Flag.ONLY_ATTACK)) {
      remains.destroy(monster);
    }
  }

  private static void copyAppearance(GameObject monster, GameObject enemy) {
    if (!monster.name().equals(enemy.name()) || !monster.face().equals(enemy.face())) {
      monster.setAnimation(null);
      monster.setFace(enemy.face());
      monster.set(TextField.NAME, enemy.name());
    }
  }

  private Direction heading(GameObject monster, GameObject enemy, Bearing bearing, int advance) {
    if (monster.is(Flag.CONFUSED)) {
      return legs.confusedDirection(bearing.direction());
    }
    return advance < 0 ? bearing.direction().opposite() : legs.wayTo(monster, enemy, bearing);
  }

  private boolean moves(
      GameObject monster, Direction heading, boolean inReach, boolean retreating) {
    boolean onlyAttacks = monster.is(Flag.ONLY_ATTACK);
    return legs.step(monster, heading)
        || ((retreating || !inReach)
            && legs.sidestep(monster, heading, onlyAttacks ? 1 : dice.between(1, 2)))
        || (retreating && !onlyAttacks && legs.stepAnywhere(monster));
  }

  /** One that can get no closer to its enemy turns to whoever is nearest. */
  private void switchToNearestEnemy(GameObject monster) {
    Square here = monster.square();
    GameObject nearest = here == null ? null : targeting.nearestEnemy(monster, here);
    if (nearest != null) {
      Foes.set(monster, nearest);
    }
  }

  private void strike(GameObject monster, GameObject enemy, int penalty) {
    int wc = monster.get(IntField.WC);
    monster.add(IntField.WC, penalty);
    melee.attack(monster, enemy);
    // The attack may have recalculated its stats, and so removed the penalty already.
    if (monster.get(IntField.WC) == wc + penalty) {
      monster.set(IntField.WC, wc);
    }
  }
}

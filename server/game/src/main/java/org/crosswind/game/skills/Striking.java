package org.crosswind.game.skills;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.GameObject;

/** The weapon and unarmed skills, which attack whatever is ahead, friend or foe. */
public final class Striking implements Technique {

  private final Brawling brawling;
  private final Melee melee;

  public Striking(Brawling brawling, Melee melee) {
    this.brawling = brawling;
    this.melee = melee;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject target = attempt.ahead(other -> other.is(Flag.ALIVE) && other != attempt.body());
    if (attempt.body().type() == ObjectType.PLAYER) {
      brawling.attackWith(attempt.player(), attempt.skill(), attempt.direction());
    } else if (target == null) {
      throw new Refusal("There is nothing there to strike.");
    } else {
      asMonster(attempt.body(), target, melee);
    }
    return 0;
  }

  /** A monster spares those of its own side who are in the way. */
  static void asMonster(GameObject monster, GameObject target, Melee melee) {
    if (target == Foes.of(monster) && !monster.is(Flag.NO_ATTACK)) {
      melee.attack(monster, target);
    }
  }

  @Override
  public boolean isOpenToMonsters() {
    return true;
  }
}

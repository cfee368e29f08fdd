package org.crosswind.game.lights;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.GameObject;

/** A view of what a player makes fire with: a lighter, a burning weapon, a skill or a spell. */
record FlameTerms(GameObject flame) {
  /** What it costs to strike a spark by pyromancy alone. */
  private static final int SPARK_MANA = 10;

  boolean isPyromancy() {
    return SkillKind.of(flame) == SkillKind.PYROMANCY
        || SkillKind.of(flame) == SkillKind.FIRE_MAGIC;
  }

  int manaCost() {
    return flame.type() == ObjectType.SPELL
        ? flame.get(IntField.SP)
        : isPyromancy() ? SPARK_MANA : 0;
  }

  int graceCost() {
    return flame.type() == ObjectType.SPELL ? flame.get(IntField.GRACE) : 0;
  }

  /** Whether it is a lighter with a limited number of charges. */
  boolean wearsOut() {
    return flame.type() == ObjectType.LIGHTER && flame.get(IntField.LAST_EAT) != 0;
  }

  boolean isWornOut() {
    return wearsOut() && flame.get(IntField.FOOD) <= 0;
  }

  void spendCharge() {
    flame.add(IntField.FOOD, -1);
  }
}

package org.crosswind.game.treasure;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/**
 * Makes flesh (body parts) take after the monster that it comes from. A part's weight in its
 * archetype is a percentage of the whole.
 */
final class Flesh {
  private Flesh() {}

  static void takeAfter(GameObject monster, GameObject part, Faces faces) {
    String whose = monster.name() + "'s ";
    part.rename(whose + part.name(), whose + part.pluralName());
    part.set(
        TextField.OTHER_ARCH,
        requireNonNullElse(part.get(TextField.OTHER_ARCH), monster.archetype().id()));
    part.set(
        IntField.WEIGHT,
        Math.max(1, (long) part.get(IntField.WEIGHT) * monster.get(IntField.WEIGHT) / 100));
    part.set(
        IntField.VALUE,
        part.get(IntField.VALUE) * (long) Math.sqrt(2.0 * monster.get(IntField.LEVEL)));
    part.add(IntField.FOOD, monster.get(IntField.HP) / 100L + monster.get(IntField.CON));
    IntField.RESISTANCES.forEach(field -> part.set(field, monster.get(field) / 2));
    part.set(IntField.LEVEL, monster.get(IntField.LEVEL));
    part.set(LongField.EXP, monster.get(LongField.EXP));
    part.set(Flag.NO_STEAL, true);
    if (AttackType.POISON.isIn(monster.get(IntField.ATTACKTYPE))) {
      part.set(IntField.TYPE, ObjectType.POISON.number());
    }
    if (AttackType.ACID.isIn(monster.get(IntField.ATTACKTYPE))) {
      part.set(IntField.HP, -part.get(IntField.FOOD));
    }
    part.setFace(
        requireNonNullElse(
            faces.find(monster.archetype().id() + "_" + part.face().name()), part.face()));
  }
}

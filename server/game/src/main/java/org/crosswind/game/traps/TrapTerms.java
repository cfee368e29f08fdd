package org.crosswind.game.traps;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.world.GameObject;

/** A view of a rune or trap, which names its reused fields for what they mean. */
public record TrapTerms(GameObject trap) {
  public static boolean isTrap(GameObject object) {
    return object.type() == ObjectType.RUNE || object.type() == ObjectType.TRAP;
  }

  /** How often it can still go off. */
  public int charges() {
    return trap.get(IntField.HP);
  }

  void addCharges(int charges) {
    trap.add(IntField.HP, charges);
  }

  /** It shows itself on one turn in so many. */
  public int stealth() {
    return trap.get(IntField.CHA);
  }

  /** Whether it has been found, or never was hidden. Only then can it be disarmed. */
  public boolean isKnown() {
    return stealth() <= 1;
  }

  void makeKnown() {
    trap.set(IntField.CHA, 1);
  }

  /** Makes a trap that has no charges left a harmless sign, which vanishes after so many turns. */
  void expireAfter(int turns) {
    trap.set(IntField.TYPE, ObjectType.SIGN.number());
    UsedUpFields.setTurnsLeft(trap, turns);
    trap.set(Flag.IS_USED_UP, true);
  }

  public int level() {
    return trap.get(IntField.LEVEL);
  }

  /** How many times its spell is cast each time it goes off. */
  int castings() {
    return Math.max(1, trap.get(IntField.MAXHP));
  }

  boolean isEverlasting() {
    return trap.is(Flag.LIFESAVE);
  }
}

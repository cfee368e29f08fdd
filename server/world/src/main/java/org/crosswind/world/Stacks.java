package org.crosswind.world;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Values;

/** Tells whether two objects can merge into one stack. */
public final class Stacks {
  private Stacks() {}

  public static boolean canMerge(GameObject a, GameObject b) {
    return a != b
        && a.archetype() == b.archetype()
        && stacks(a)
        && stacks(b)
        && (long) a.count() + b.count() <= Integer.MAX_VALUE
        && alike(a, b);
  }

  private static boolean stacks(GameObject object) {
    boolean busy = object.speed() > Schedule.MIN_SPEED && !object.is(Flag.IS_ANIMATED);
    return object.get(IntField.NROF) > 0
        && !busy
        && !object.is(Flag.APPLIED)
        && object.parts().isEmpty();
  }

  /**
   * Whether they differ by no more than their count. They may hold the same unseen things, as
   * scrolls hold a spell, but no goods.
   */
  public static boolean alike(GameObject a, GameObject b) {
    if (a.archetype() != b.archetype() || !essence(a).equals(essence(b))) {
      return false;
    }
    GameObject inA = a.firstItem();
    GameObject inB = b.firstItem();
    while (inA != null && inB != null && inA.isInvisible() && alike(inA, inB)) {
      inA = inA.above();
      inB = inB.above();
    }
    return inA == null && inB == null;
  }

  /** Equal for objects that are alike. */
  static int likeness(GameObject object) {
    return 31 * object.archetype().id().hashCode() + essence(object).hashCode();
  }

  private static Values essence(GameObject object) {
    Values values = object.values().copy();
    values.set(IntField.NROF, 0);
    values.set(Flag.BEEN_APPLIED, values.is(Flag.BEEN_APPLIED) || values.is(Flag.IDENTIFIED));
    return values;
  }
}

package org.crosswind.game.spells;

import com.google.common.primitives.Ints;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.jspecify.annotations.Nullable;

/** The health bar that a strong probe spell puts over a creature, for everyone to see. */
public final class HealthBar {
  private static final String FORCE = "probe_force";
  private static final int LEAST_LEVEL = 15;
  private static final int MAX_STEPS = 30;

  /**
   * Marks a creature that has been probed, so that no other's inventory is searched at each step.
   */
  private static final class Probed {}

  private HealthBar() {}

  /** A probe of a lower level than the one in force changes nothing. */
  static void show(GameObject creature, int level, Conjuring conjuring) {
    GameObject force = forceIn(creature);
    if (level < LEAST_LEVEL || (force != null && force.get(IntField.LEVEL) > level)) {
      return;
    }
    if (force == null) {
      force = conjuring.force().named(FORCE).applied().build();
      creature.inventory().addApart(force);
    }
    creature.role(Probed.class, Probed::new);
    force.set(IntField.LEVEL, level);
    force.set(IntField.DURATION, Math.max(force.get(IntField.DURATION), level / 10));
  }

  /**
   * The name of the archetype whose face is the creature's bar, or null if it shows none. The bar
   * has one step more for every three levels of the probe.
   */
  public static @Nullable String over(GameObject creature) {
    GameObject force = creature.role(Probed.class) != null ? forceIn(creature) : null;
    if (force == null || force.get(IntField.LEVEL) < LEAST_LEVEL) {
      return null;
    }
    int steps =
        Ints.constrainToRange((force.get(IntField.LEVEL) - LEAST_LEVEL + 1) / 3, 1, MAX_STEPS);
    int most = creature.get(IntField.MAXHP);
    long filled =
        most <= 0 ? steps : Math.min(steps, (long) creature.get(IntField.HP) * steps / most);
    String conditions =
        (creature.inventory().find(ObjectType.POISONING) == null ? "" : "poisoned_")
            + (creature.inventory().find(ObjectType.DISEASE) == null ? "" : "diseased_");
    return filled <= 0
        ? null
        : StockName.HEALTH_BAR.id(
            (conditions.isEmpty() ? "standard_" : conditions) + filled * MAX_STEPS / steps);
  }

  private static @Nullable GameObject forceIn(GameObject creature) {
    return Inventories.named(creature, ObjectType.FORCE, FORCE);
  }
}

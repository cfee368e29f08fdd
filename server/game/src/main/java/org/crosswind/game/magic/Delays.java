package org.crosswind.game.magic;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.world.GameObject;

/**
 * Delayed spells: forces that wait, and then take one turn as a spell effect. The wait is in their
 * speed_left, so that passing time is no change to save.
 */
public final class Delays {
  private static final double PACE = 0.002;

  private Delays() {}

  public static void start(GameObject force, SpellKind kind, int ticks) {
    force.set(IntField.TYPE, ObjectType.SPELL_EFFECT.number());
    force.set(IntField.SUBTYPE, kind.number());
    force.set(RealField.SPEED, PACE);
    force.setSpeedLeft(-PACE * ticks);
  }
}

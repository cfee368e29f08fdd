package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;

/** A view of a bullet, such as a fireball in flight, which carries the figures of its explosion. */
@Internal
public final class BulletFields {
  private BulletFields() {}

  public static int burstDamage(Attributes bullet) {
    return bullet.get(IntField.DAM_MODIFIER);
  }

  public static void setBurstDamage(MutableAttributes bullet, long burstDamage) {
    bullet.set(IntField.DAM_MODIFIER, burstDamage);
  }

  public static int burstRange(Attributes bullet) {
    return bullet.get(IntField.MAXHP);
  }

  public static void setBurstRange(MutableAttributes bullet, long burstRange) {
    bullet.set(IntField.MAXHP, burstRange);
  }

  public static int burstDuration(Attributes bullet) {
    return bullet.get(IntField.HP);
  }

  public static void setBurstDuration(MutableAttributes bullet, long burstDuration) {
    bullet.set(IntField.HP, burstDuration);
  }
}

package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/**
 * A view of a player, monster or door, on which the fields that other objects reuse have their
 * plain meanings.
 */
@Internal
public final class CreatureFields {
  private CreatureFields() {}

  public static @Nullable String race(Attributes creature) {
    return creature.get(TextField.RACE);
  }

  public static int hitPoints(Attributes creature) {
    return creature.get(IntField.HP);
  }

  /** It is not an attack: nothing resists it, and nobody dies of it. */
  public static void loseHitPoints(MutableAttributes creature, int amount) {
    creature.add(IntField.HP, -amount);
  }

  public static int mana(Attributes creature) {
    return creature.get(IntField.SP);
  }

  public static void spendMana(MutableAttributes creature, int amount) {
    creature.add(IntField.SP, -amount);
  }

  /** Sets the experience that killing a monster is worth. */
  public static void setExperience(MutableAttributes monster, long experience) {
    monster.set(LongField.EXP, experience);
  }
}

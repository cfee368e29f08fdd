package org.crosswind.game.gods;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.world.GameObject;

/**
 * The resistances, spell paths and other bonuses that a god gives its follower. The praying skill
 * carries it, as a ring carries its powers.
 */
final class GodBonuses {
  /** The most that a god protects from an element or from poison. */
  private static final int ELEMENTAL_LIMIT = 30;

  private static final ImmutableList<IntField> ELEMENTAL =
      ImmutableList.of(
          IntField.RESIST_FIRE,
          IntField.RESIST_COLD,
          IntField.RESIST_ELECTRICITY,
          IntField.RESIST_POISON);
  private static final ImmutableList<IntField> SHARED =
      ImmutableList.of(
          IntField.PATH_ATTUNED, IntField.PATH_REPELLED, IntField.PATH_DENIED, IntField.LUCK);

  /** The god's field for each rate of regeneration, and for digestion. */
  private static final ImmutableMap<IntField, IntField> RATES =
      ImmutableMap.of(
          IntField.HP,
          IntField.LAST_HEAL,
          IntField.SP,
          IntField.LAST_SP,
          IntField.GRACE,
          IntField.LAST_GRACE,
          IntField.FOOD,
          IntField.LAST_EAT);

  private static final ImmutableList<Flag> TRAITS =
      ImmutableList.of(
          Flag.CAN_SEE_IN_DARK,
          Flag.REFLECT_SPELL,
          Flag.REFLECT_MISSILE,
          Flag.STEALTH,
          Flag.MAKE_INVISIBLE,
          Flag.UNDEAD,
          Flag.IS_BLIND,
          Flag.XRAYS);

  private GodBonuses() {}

  /** Replaces whatever the skill carried from another god. */
  static void apply(Archetype god, GameObject skill) {
    skill.set(TextField.TITLE, god.name());
    SHARED.forEach(field -> skill.set(field, god.get(field)));
    RATES.forEach((rate, source) -> skill.set(rate, god.get(source)));
    TRAITS.forEach(flag -> skill.set(flag, god.is(flag)));
    for (IntField field : IntField.RESISTANCES) {
      skill.set(
          field,
          ELEMENTAL.contains(field) ? Math.min(ELEMENTAL_LIMIT, god.get(field)) : god.get(field));
    }
  }
}

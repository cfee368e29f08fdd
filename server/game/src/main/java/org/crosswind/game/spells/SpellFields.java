package org.crosswind.game.spells;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of the fields that mean something else in one kind of spell. */
final class SpellFields {
  private SpellFields() {}

  /** The damage of the explosion that a bullet ends in. */
  static int burstDamage(Attributes bulletSpell) {
    return bulletSpell.get(IntField.FOOD);
  }

  static int manaRestored(Attributes healingSpell) {
    return healingSpell.get(IntField.LAST_SP);
  }

  static int graceRestored(Attributes healingSpell) {
    return healingSpell.get(IntField.LAST_GRACE);
  }

  /** The spell paths that the caster of a moving ball must be attuned to. */
  static int requiredPaths(Attributes ballSpell) {
    return ballSpell.get(IntField.PATH_REPELLED);
  }

  /** The treasure list from which a reincarnated character gets its new race. */
  static @Nullable String raceList(Attributes raisingSpell) {
    return raisingSpell.get(TextField.RACE);
  }

  /** Whether the spell raises a character by name. */
  static boolean needsNoCorpse(Attributes raisingSpell) {
    return raisingSpell.get(IntField.LAST_HEAL) != 0;
  }

  /** Whether the curse passes on the repelled and denied paths of the caster's god. */
  static boolean cursesPaths(Attributes curseSpell) {
    return curseSpell.get(IntField.LAST_GRACE) != 0;
  }
}

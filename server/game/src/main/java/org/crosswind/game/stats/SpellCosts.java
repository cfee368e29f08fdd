package org.crosswind.game.stats;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;

/** What a spell costs to cast. */
public final class SpellCosts {
  private final boolean growsWithLevel;

  public SpellCosts(Settings settings) {
    growsWithLevel = settings.isOn(Setting.SPELLPOINT_LEVEL_DEPEND);
  }

  public int mana(Attributes spell, int casterLevel) {
    return cost(
        spell.get(IntField.SP), spell.get(IntField.MAXSP), casterLevel - spell.get(IntField.LEVEL));
  }

  public int grace(Attributes spell, int casterLevel) {
    return cost(
        spell.get(IntField.GRACE),
        spell.get(IntField.MAXGRACE),
        casterLevel - spell.get(IntField.LEVEL));
  }

  /**
   * The fraction has single precision as in 1.75, which makes some exact prices a point cheaper.
   */
  private int cost(int base, int levelsPerBase, int levelsAbove) {
    return growsWithLevel && levelsPerBase != 0
        ? (int) (base * (1.0 + Math.max(0, (float) levelsAbove / levelsPerBase)))
        : base;
  }
}

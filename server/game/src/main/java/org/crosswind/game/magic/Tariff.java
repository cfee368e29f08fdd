package org.crosswind.game.magic;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.world.GameObject;

/** The mana and grace that a spell costs one caster, by level and spell path. */
public final class Tariff {
  /** The mana and grace for one casting. */
  public record Price(int mana, int grace) {
    /** What a rod pays. */
    public int highest() {
      return Math.max(mana, grace);
    }

    public void charge(GameObject payer) {
      payer.add(IntField.SP, -mana);
      payer.add(IntField.GRACE, -grace);
    }

    /** Refuses unless the payer has both. */
    public void require(GameObject payer) {
      require(payer, Cast.ERROR);
    }

    void require(GameObject payer, Tone tone) {
      Refusal.unless(
          mana == 0 || mana <= payer.get(IntField.SP), tone, "You have too little mana.");
      Refusal.unless(
          grace == 0 || grace <= payer.get(IntField.GRACE), tone, "You have too little grace.");
    }
  }

  private final SpellCosts costs;

  public Tariff(SpellCosts costs) {
    this.costs = costs;
  }

  public Price of(GameObject source, Attributes spell) {
    int level = Mastery.level(source, spell);
    double effort = Mastery.effort(source, spell);
    return new Price(
        scaled(costs.mana(spell, level), effort), scaled(costs.grace(spell, level), effort));
  }

  private static int scaled(int cost, double effort) {
    return cost <= 0 ? 0 : Math.max(1, (int) (cost * effort));
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.afflictions.DiseaseTerms;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.stats.Creatures;
import org.crosswind.world.GameObject;

/**
 * A disease spell, which gives its other_arch to the first creature in line that can catch it. The
 * caster's level makes it worse, longer and more catching.
 */
public record CauseDisease(Conjuring conjuring, Diseases diseases) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject disease = conjuring.make(cast, cast.product());
    disease.set(LongField.EXP, 0);
    disease.set(IntField.LEVEL, cast.level());
    new DiseaseTerms(disease).worsen(cast.damageBonus(), cast.durationBonus());
    for (GameObject victim :
        SpellTargets.living(
            SpellTargets.line(cast, cast.aim(), cast.range() - 1, SpellTargets::blocksFlying))) {
      if (victim != cast.caster().head()
          && Creatures.isPlayerOrMonster(victim)
          && diseases.infect(victim, disease)) {
        cast.tell("You strike " + victim.name() + " with " + disease.name() + ".");
        conjuring.show(StockName.DETECT_MAGIC.id(), victim.location());
        return;
      }
    }
    cast.tell(Cast.FAILURE, "Nobody falls ill.");
  }
}

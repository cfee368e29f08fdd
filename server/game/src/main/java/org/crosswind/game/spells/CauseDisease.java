package org.crosswind.game.spells;

import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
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
    worsen(disease, cast.damageBonus(), cast.durationBonus());
    for (GameObject victim :
        Aim.living(Aim.line(cast, cast.aim(), cast.range() - 1, Aim::stopsRays))) {
      if (victim != cast.caster().head() && diseases.infect(victim, disease)) {
        conjuring.show("detect_magic", victim.location());
        return;
      }
    }
    cast.tell("Nobody falls ill.");
  }

  /** Only the traits that the disease has at all are changed. */
  private static void worsen(GameObject disease, int harm, int length) {
    Map.of(
            IntField.WC,
            length / 2,
            IntField.AC,
            harm,
            IntField.LAST_EAT,
            -harm,
            IntField.HP,
            -harm,
            IntField.SP,
            -harm)
        .forEach((field, more) -> disease.add(field, disease.get(field) == 0 ? 0 : more));
    Map.of(IntField.MAGIC, length / 4, IntField.MAXHP, length, IntField.MAXGRACE, length)
        .forEach((field, more) -> disease.add(field, disease.get(field) > 0 ? more : 0));
    List.of(IntField.DAM, IntField.MAXSP)
        .forEach(field -> disease.add(field, (long) harm * Integer.signum(disease.get(field))));
    if (disease.get(IntField.LAST_SP) != 0) {
      disease.set(IntField.LAST_SP, Math.max(1, disease.get(IntField.LAST_SP) - 2L * harm));
    }
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Working;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.stats.Creatures;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The probe spell, which describes the first creature in line, or with no direction the caster, and
 * shows its health bar.
 */
public record Probe(Conjuring conjuring) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject caster = cast.caster();
    GameObject subject =
        cast.direction() == Direction.STAY
            ? caster
            : SpellTargets.living(
                    SpellTargets.line(
                        cast,
                        cast.direction(),
                        cast.range() - 1,
                        square -> !Ground.exempts(caster) && Ground.stopsSpells(square)))
                .stream()
                .filter(Creatures::isPlayerOrMonster)
                .findFirst()
                .orElse(null);
    if (subject != null) {
      HealthBar.show(subject, cast.level(), conjuring);
    }
    cast.tell(
        subject == null
            ? "You sense nobody that way."
            : "You sense "
                + subject.name()
                + ", with "
                + subject.get(IntField.HP)
                + " of "
                + subject.get(IntField.MAXHP)
                + " hit points. "
                + CreatureTraits.of(subject)
                + "\n"
                + CreatureTraits.condition(subject, caster));
  }
}

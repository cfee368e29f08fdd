package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.GameObject;

/**
 * An invisibility spell, which hides the caster from the living, or from the spell's race. Unless
 * the spell has make_invisible, attacking ends it.
 */
public record Vanishing(Conjuring conjuring) implements Working {
  private static final int LONGEST = 1000;

  @Override
  public void work(Cast cast) {
    GameObject caster = cast.caster().head();
    int room = LONGEST - caster.get(IntField.INVISIBLE);
    Refusal.unless(room > 0, "You are as unseen as you can be.");
    String race = cast.spell().get(TextField.RACE);
    Invisibility.veil(
        caster, Math.min(room, cast.duration()), race, cast.spell().is(Flag.MAKE_INVISIBLE));
    cast.tell(
        race == null ? "You fade from sight." : "You fade from the sight of the " + race + ".");

    SpellTargets.living(SpellTargets.area(cast.origin(), SpellTargets.MAX_REACH / 2)).stream()
        .filter(other -> Foes.of(other) == caster)
        .forEach(other -> Foes.set(other, null));
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.GameObject;

/** The light spell, which puts a light on the next square, or blinds a monster that is there. */
public record Light(Conjuring conjuring, Harm harm) implements Working {
  private static final int BRIGHTEST = 4;

  @Override
  public void work(Cast cast) {
    SpellTargets.requireDirection(cast);
    GameObject monster = cast.ahead().find(other -> other.head().is(Flag.MONSTER));
    if (monster != null && cast.attackTypes() != 0) {
      harm.deal(monster, conjuring.agent(cast), cast.damage(), cast.attackTypes());
      return;
    }
    SpellTargets.requireClearWay(!SpellTargets.blocks(cast.ahead(), cast.caster()));
    GameObject light = conjuring.create(cast.product());
    UsedUpFields.setTurnsLeft(light, cast.duration());
    if (light.get(IntField.GLOW_RADIUS) != 0) {
      light.set(IntField.GLOW_RADIUS, Math.min(BRIGHTEST, cast.range()));
    }
    conjuring.place(light, cast.ahead());
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.GameObject;

/** The earth to dust spell, which destroys every wall in range that can be torn down. */
public record EarthToDust(Conjuring conjuring, Harm harm) implements Working {
  @Override
  public void work(Cast cast) {
    for (GameObject wall :
        SpellTargets.living(SpellTargets.shortArea(cast.origin(), cast.range()))) {
      if (wall.is(Flag.TEAR_DOWN) && wall.get(IntField.MOVE_BLOCK) != 0) {
        conjuring.show(cast.product(), wall.location());
        harm.deal(wall, cast.caster(), 9998, AttackType.PHYSICAL);
      }
    }
  }
}

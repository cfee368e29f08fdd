package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.stats.Figures;
import org.crosswind.world.GameObject;

/** The faery fire spell, which makes every enemy in range glow. */
public record FaeryFire(Conjuring conjuring, Figures figures) implements Working {
  @Override
  public void work(Cast cast) {
    for (GameObject foe : Destruction.foes(cast)) {
      if (foe.get(IntField.RESIST_MAGIC) < 100
          && (foe.get(IntField.PATH_DENIED) & SpellPath.LIGHT.bit()) == 0) {
        GameObject glow = conjuring.agent(cast);
        glow.set(IntField.GLOW_RADIUS, 1);
        glow.set(RealField.SPEED, 0.01);
        glow.set(IntField.DURATION, cast.duration());
        glow.set(Flag.APPLIED, true);
        foe.inventory().addApart(glow);
        figures.refresh(foe);
        conjuring.show(cast.product(), foe.location());
      }
    }
  }
}

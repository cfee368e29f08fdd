package org.crosswind.game.spells;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.stats.Figures;
import org.crosswind.world.GameObject;

/**
 * The faery fire spell, which makes every enemy in range glow for a few seconds, whatever its
 * duration.
 */
public record FaeryFire(Conjuring conjuring, Figures figures) implements Working {
  @Override
  public void work(Cast cast) {
    for (GameObject foe : Destruction.foes(cast)) {
      if (foe.get(IntField.RESIST_MAGIC) < 100
          && (foe.get(IntField.PATH_DENIED) & SpellPath.LIGHT.bit()) == 0) {
        ForceBuilder.from(conjuring.agent(cast))
            .applied()
            .lasting(1, 0.01)
            .with(glow -> glow.set(IntField.GLOW_RADIUS, 1))
            .giveTo(foe);
        figures.refresh(foe);
        conjuring.show(cast.product(), foe.location());
      }
    }
  }
}

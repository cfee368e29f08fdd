package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Call;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** Casts a spell on behalf of a rune, firewall, altar, potion or monster. */
@Internal
public interface SpellCaster {
  Call<SpellCaster> CALL = new Call<>((caster, source, spell, direction) -> false);

  /**
   * @param caster who the spell comes from, and who answers for it
   * @param source what holds the spell and gives it its level; the caster, for a spell it knows
   * @return whether the spell worked. If not, whatever held it is not used up.
   */
  boolean cast(GameObject caster, GameObject source, GameObject spell, Direction direction);
}

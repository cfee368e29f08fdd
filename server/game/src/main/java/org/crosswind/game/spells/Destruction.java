package org.crosswind.game.spells;

import java.util.List;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;

/** The destruction spell, which strikes every living enemy in range. */
public record Destruction(Conjuring conjuring, Harm harm) implements Working {
  static List<GameObject> foes(Cast cast) {
    boolean friendly = Allegiance.sidesWithPlayers(Owners.responsible(cast.caster()));
    return SpellTargets.living(SpellTargets.shortArea(cast.origin(), cast.range())).stream()
        .filter(other -> Allegiance.sidesWithPlayers(other) != friendly)
        .toList();
  }

  @Override
  public void work(Cast cast) {
    GameObject agent = conjuring.agent(cast);
    for (GameObject foe : foes(cast)) {
      conjuring.show(cast.product(), foe.location());
      harm.deal(foe, agent, cast.damage(), cast.attackTypes());
    }
  }
}

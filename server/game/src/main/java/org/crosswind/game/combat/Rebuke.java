package org.crosswind.game.combat;

import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.world.GameObject;

/** Turn undead: frightens a creature that is too weak for a priest's level and wisdom. */
public record Rebuke(Afflictions afflictions, StatBonuses bonuses) {
  public void deliver(GameObject priest, GameObject victim, long nerve) {
    long zeal =
        (long) priest.get(IntField.LEVEL)
            + bonuses.whole(StatBonuses.Table.WIS_TURN_BONUS, priest.get(IntField.WIS));
    if (nerve < zeal) {
      afflictions.scare(victim, priest);
    }
  }
}

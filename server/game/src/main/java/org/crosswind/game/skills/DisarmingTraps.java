package org.crosswind.game.skills;

import java.util.List;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.traps.TrapTerms;
import org.crosswind.world.GameObject;

/**
 * The disarm traps skill, which disarms the known traps within a step until one resists. Those that
 * players set earn nothing.
 */
public final class DisarmingTraps implements Technique {
  private final TrapLore lore;

  public DisarmingTraps(TrapLore lore) {
    this.lore = lore;
  }

  @Override
  public long perform(Attempt attempt) {
    List<GameObject> known =
        TrapLore.around(attempt.square()).stream()
            .filter(trap -> new TrapTerms(trap).isKnown())
            .toList();

    long earned = 0;
    for (GameObject trap : known) {
      if (!lore.disarm(attempt.body(), trap, attempt.level(), true)) {
        break;
      }
      // Disarming is worth the trap's level, whatever finding it was worth.
      trap.set(LongField.EXP, new TrapTerms(trap).level());
      earned += Owners.responsible(trap).type() == ObjectType.PLAYER ? 0 : attempt.worth(trap);
    }
    return earned;
  }
}

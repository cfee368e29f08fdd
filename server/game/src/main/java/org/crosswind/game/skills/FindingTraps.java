package org.crosswind.game.skills;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.world.GameObject;

/** The find traps skill, which searches within a step. Those that players set earn nothing. */
public final class FindingTraps implements Technique {
  private final TrapLore lore;

  public FindingTraps(TrapLore lore) {
    this.lore = lore;
  }

  @Override
  public long perform(Attempt attempt) {
    attempt.succeed("You look about for traps.");
    long earned = 0;
    for (GameObject trap : TrapLore.around(attempt.square())) {
      long worth = attempt.worth(trap);
      if (lore.spot(attempt.body(), trap)
          && lore.reveal(trap)
          && Owners.responsible(trap).type() != ObjectType.PLAYER) {
        earned += worth;
      }
    }
    return earned;
  }
}

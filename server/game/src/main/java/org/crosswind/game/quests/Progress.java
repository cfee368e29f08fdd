package org.crosswind.game.quests;

import java.util.Optional;
import org.crosswind.content.lore.Quest;

/**
 * Where a character stands in one quest.
 *
 * @param step the number of the step reached, or {@link #REPLAYABLE}
 * @param everFinished whether it was finished at any time, even if it is being played again
 */
public record Progress(Quest quest, int step, boolean everFinished) {
  /** The step of a quest that is finished and may be started again. */
  public static final int REPLAYABLE = -1;

  public boolean isOver() {
    return step == REPLAYABLE || definition().map(Quest.Step::finishes).orElse(false);
  }

  /** What the character has to do next, or how it ended. */
  public String objective() {
    return definition().map(found -> found.description().strip()).orElse("");
  }

  Optional<Quest.Step> definition() {
    return quest.steps().stream().filter(each -> each.number() == step).findFirst();
  }
}

package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Call;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** Uses a skill in a direction, for a player who fires it or for a monster that has it. */
@Internal
public interface SkillUser {
  Call<SkillUser> BY_PLAYER = new Call<>((user, skill, direction) -> false);
  Call<SkillUser> BY_MONSTER = new Call<>((user, skill, direction) -> false);

  /** Returns whether the skill was tried, whatever came of it. */
  boolean use(GameObject user, GameObject skill, Direction direction);
}

package org.crosswind.game.combat;

import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The readied skill as a range attack. Melee skills attack; the feature that has any other skill
 * listens for {@link Used}.
 */
public final class SkillRange implements Ranges.Mode {
  /**
   * Asks for a player's skill to be used, and is stopped if it was tried.
   *
   * @deprecated The rules call {@link SkillUser} instead.
   */
  @Deprecated
  public record Used(
      Player player, GameObject skill, Direction direction, Stoppable.Outcome outcome)
      implements Stoppable {}

  private final Brawling brawling;
  private final Events events;

  public SkillRange(Brawling brawling, Events events) {
    this.brawling = brawling;
    this.events = events;
  }

  @Override
  public @Nullable GameObject readied(Player player) {
    return Skills.inUse(player.body());
  }

  @Override
  public String label(GameObject skill) {
    return "Skill: " + skill.name();
  }

  @Override
  public void fire(Player player, GameObject skill, Direction direction) {
    if (SkillKind.of(skill).isMelee()) {
      brawling.attackWith(player, skill, direction);
    } else if (!events.handler(SkillUser.BY_PLAYER).use(player.body(), skill, direction)) {
      player.orders().setHeading(Direction.STAY);
      player.tell(
          MessageType.SKILL_ERROR.plain(),
          "Firing does nothing with the skill " + skill.name() + ".");
    }
  }
}

package org.crosswind.game.skills;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/**
 * The skill scroll, which teaches a skill for good if the reader is clever enough. The scroll is
 * used up either way.
 */
public final class SkillScroll implements Behaviour {
  private final SkillTools tools;
  private final StatBonuses bonuses;
  private final Fortune fortune;
  private final List<Archetype> skills;

  public SkillScroll(SkillTools tools, StatBonuses bonuses, Fortune fortune, Content content) {
    this.tools = tools;
    this.bonuses = bonuses;
    this.fortune = fortune;
    this.skills = content.archetypesOf(ObjectType.SKILL);
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    String name = Strings.nullToEmpty(self.get(TextField.SKILL));
    GameObject known = Skills.known(user, name);
    Refusal.unless(
        known == null || !known.is(Flag.CAN_USE_SKILL),
        MessageType.APPLY_ERROR.plain(),
        "You know all that the scroll has to teach.");
    Refusal.unless(
        Skills.archetypeOf(skills, name) != null,
        Tone.APPLY_FAILED,
        "The scroll is about '" + name + "', which is no skill in this world.");
    self.consume(1);
    if (fortune.low(user, 0, 99)
        > bonuses.whole(StatBonuses.Table.INT_WIS_LEARN_SPELL, user.get(IntField.INT))
            + user.get(IntField.LEVEL) / 5) {
      player.tell(Tone.APPLY_FAILED, "The scroll crumbles before you have made sense of it.");
    } else {
      requireNonNull(tools.practice(user, name)).set(Flag.CAN_USE_SKILL, true);
      player.tell(
          Tone.APPLIED,
          "You have learnt "
              + name
              + ". Try 'use_skill "
              + name
              + "' or 'ready_skill "
              + name
              + "'.");
    }
    return true;
  }
}

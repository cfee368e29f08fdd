package org.crosswind.game.combat;

import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Skill tools, such as lockpicks, which lend a skill to a creature that has not learnt it. */
public final class SkillTools {
  private final List<Archetype> skills;
  private final ObjectFactory objects;
  private final Equipment equipment;

  public SkillTools(Content content, ObjectFactory objects, Equipment equipment) {
    this.skills = content.archetypesOf(ObjectType.SKILL);
    this.objects = objects;
    this.equipment = equipment;
  }

  /**
   * The named skill if the creature has learnt it or carries its tool. The tool is readied even for
   * a learnt skill, other than clawing. Refuses if the tool is needed and cannot be readied.
   */
  public @Nullable GameObject usable(GameObject creature, String name) {
    GameObject skill = Skills.find(creature, name);
    GameObject tool = Skills.toolAmong(creature.contents(), name);
    if (tool == null || (skill != null && SkillKind.of(skill) == SkillKind.CLAWING)) {
      return skill;
    }
    if (!tool.is(Flag.APPLIED)) {
      try {
        equipment.putOn(creature, tool);
      } catch (Refusal refusal) {
        if (skill == null) {
          throw refusal;
        }
      }
    }
    return practice(creature, name);
  }

  /**
   * The object that keeps the creature's experience in a skill, made unlearnt if need be; null if
   * there is no such skill.
   */
  public @Nullable GameObject practice(GameObject creature, String name) {
    GameObject known = Skills.known(creature, name);
    Archetype kind = Skills.archetypeOf(skills, name);
    if (known != null || kind == null) {
      return known;
    }
    GameObject skill = objects.create(kind);
    skill.set(Flag.CAN_USE_SKILL, false);
    skill.set(IntField.LEVEL, 1);
    skill.set(LongField.EXP, 0);
    creature.inventory().addApart(skill);
    return skill;
  }
}

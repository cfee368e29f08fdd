package org.crosswind.game.skills;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Reach;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The skills that a player can name: those learnt, and those whose tool is carried. */
public final class Repertoire {
  /** A skill, and what was typed after its name. */
  record Choice(GameObject skill, String rest) {}

  private final SkillTools tools;
  private final Ranges ranges;
  private final Equipment equipment;
  private final List<Archetype> kinds;

  public Repertoire(SkillTools tools, Ranges ranges, Equipment equipment, Content content) {
    this.tools = tools;
    this.ranges = ranges;
    this.equipment = equipment;
    this.kinds = content.archetypesOf(ObjectType.SKILL);
  }

  /**
   * The skill whose name starts the text, or else the first whose name starts with it. Refuses if
   * there is none. A tool that is only carried stays so.
   */
  Choice choose(GameObject body, String text) {
    List<String> names =
        body.contents().stream()
            .filter(
                item ->
                    item.type() == ObjectType.SKILL
                        ? item.is(Flag.CAN_USE_SKILL)
                        : Skills.isToolFor(item, item.get(TextField.SKILL)))
            .map(item -> item.get(TextField.SKILL))
            .filter(Objects::nonNull)
            .sorted()
            .toList();
    String name =
        Stream.concat(
                names.stream().filter(each -> startsWith(text + " ", each + " ")),
                names.stream().filter(each -> startsWith(each, text)))
            .findFirst()
            .orElse(null);
    GameObject skill = name == null ? null : tools.practice(body, name);
    if (name == null || skill == null) {
      throw new Refusal(Attempt.MISSING, "You have no such skill. Type 'skills' for a list.");
    }
    return new Choice(skill, text.substring(Math.min(text.length(), name.length())).strip());
  }

  private static boolean startsWith(String text, String start) {
    return text.regionMatches(true, 0, start, 0, start.length());
  }

  /**
   * The skill of that kind, with its tool readied if it needs one; null if the creature has
   * neither.
   */
  public @Nullable GameObject find(GameObject body, SkillKind kind) {
    GameObject learnt = Skills.find(body, kind);
    return learnt != null
        ? learnt
        : kinds.stream()
            .filter(skill -> SkillKind.of(skill) == kind)
            .map(skill -> skill.get(TextField.SKILL))
            .filter(Objects::nonNull)
            .map(name -> tools.usable(body, name))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** The tool for a skill, readied now if it was only carried; null if there is none. */
  @Nullable GameObject takeUpTool(GameObject body, GameObject skill) {
    GameObject tool = Skills.toolAmong(Reach.inside(body), skill.get(TextField.SKILL));
    return tool == null || tool.is(Flag.APPLIED) ? tool : equipment.putOn(body, tool);
  }

  /** Makes this the skill that firing uses. */
  void ready(Player player, GameObject skill) {
    equipment.releaseToolsExceptFor(player.body(), skill.get(TextField.SKILL));
    Skills.ready(player.body(), skill);
    ranges.select(player, Ranges.Slot.SKILL);
  }

  /** Readying a tool readies its skill. */
  public void onEquipped(GameObject wearer, GameObject item) {
    Player player = Player.of(wearer);
    String name = item.type() == ObjectType.SKILL_TOOL ? item.get(TextField.SKILL) : null;
    GameObject skill = player == null || name == null ? null : tools.practice(wearer, name);
    if (player != null && skill != null) {
      ready(player, skill);
    }
  }
}

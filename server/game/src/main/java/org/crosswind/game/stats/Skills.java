package org.crosswind.game.stats;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.jspecify.annotations.Nullable;

/** The skills in a creature's inventory. The one in use is the applied one. */
public final class Skills {
  private Skills() {}

  /** The skill of that kind, if the owner has learnt it or has its tool ready. */
  public static @Nullable GameObject find(GameObject owner, SkillKind kind) {
    return owner
        .inventory()
        .find(
            item -> SkillKind.of(item) == kind && kind != SkillKind.NONE && isUsable(owner, item));
  }

  /** The same for the skill that an object's {@code skill} field names. */
  public static @Nullable GameObject find(GameObject owner, @Nullable String name) {
    GameObject skill = known(owner, name);
    return skill != null && isUsable(owner, skill) ? skill : null;
  }

  /** What keeps the owner's experience in a skill, whether or not it can be used now. */
  public static @Nullable GameObject known(GameObject owner, @Nullable String name) {
    return name == null
        ? null
        : owner
            .inventory()
            .find(
                item ->
                    item.type() == ObjectType.SKILL
                        && name.equalsIgnoreCase(item.get(TextField.SKILL)));
  }

  /** The same by kind. */
  @Internal
  public static @Nullable GameObject ofKind(GameObject owner, SkillKind kind) {
    return owner
        .inventory()
        .find(item -> item.type() == ObjectType.SKILL && SkillKind.of(item) == kind);
  }

  /** Of the archetypes of skills, the first for the skill of that name. */
  @Internal
  public static @Nullable Archetype archetypeOf(List<Archetype> skills, String name) {
    return skills.stream()
        .filter(skill -> name.equalsIgnoreCase(skill.get(TextField.SKILL)))
        .findFirst()
        .orElse(null);
  }

  /** Of the items, the tool for a skill that is applied, or else the first tool for it. */
  @Internal
  public static @Nullable GameObject toolAmong(List<GameObject> items, @Nullable String skill) {
    return items.stream()
        .filter(item -> isToolFor(item, skill))
        .max(Comparator.comparing(item -> item.is(Flag.APPLIED)))
        .orElse(null);
  }

  private static boolean isUsable(GameObject owner, GameObject skill) {
    return skill.is(Flag.CAN_USE_SKILL)
        || owner
                .inventory()
                .find(item -> item.is(Flag.APPLIED) && isToolFor(item, skill.get(TextField.SKILL)))
            != null;
  }

  public static boolean isToolFor(GameObject item, @Nullable String skill) {
    return item.type() == ObjectType.SKILL_TOOL
        && !item.is(Flag.UNPAID)
        && skill != null
        && skill.equalsIgnoreCase(item.get(TextField.SKILL));
  }

  /** The skill that gets the credit for what a creature, or something it owns, does. */
  public static @Nullable GameObject behind(GameObject source) {
    GameObject author = Owners.responsible(source);
    GameObject named = author == source ? null : known(author, source.get(TextField.SKILL));
    return named != null ? named : inUse(author);
  }

  /** The level of the skill in use, or with none the creature's own. */
  public static int levelInUse(GameObject creature) {
    return requireNonNullElse(inUse(creature), creature).get(IntField.LEVEL);
  }

  /** Whether this is a wraith player, who gains nothing from food and does not heal with time. */
  public static boolean feedsOnLife(GameObject creature) {
    return creature.type() == ObjectType.PLAYER && find(creature, SkillKind.WRAITH_FEED) != null;
  }

  public static @Nullable GameObject inUse(GameObject owner) {
    return Inventories.applied(owner, ObjectType.SKILL);
  }

  /** Makes this the one skill in use, or with null puts the present one away. */
  public static void ready(GameObject owner, @Nullable GameObject skill) {
    for (GameObject item = owner.firstItem(); item != null; item = item.above()) {
      if (item.type() == ObjectType.SKILL) {
        item.set(Flag.APPLIED, item == skill);
      }
    }
  }

  /**
   * Readies a skill, and tells a player which skill is put away and which is taken up. Nothing is
   * said if it is in use already.
   */
  @Internal
  public static void switchTo(GameObject owner, @Nullable GameObject skill) {
    GameObject old = inUse(owner);
    ready(owner, skill);
    if (old != null && old != skill) {
      Player.tell(owner, Tone.UNAPPLIED, "You set " + old.name() + " aside.");
      tellBonuses(owner, old, -1);
    }
    if (skill != null && old != skill) {
      // JXClient matches the start of this text to show the skill in use.
      Player.tell(
          owner,
          Tone.APPLIED,
          "Readied skill: " + requireNonNullElse(skill.get(TextField.SKILL), skill.name()) + ".");
      tellBonuses(owner, skill, 1);
    }
  }

  /**
   * @param sign 1 for a skill that is taken up, and -1 for one that is put away
   */
  private static void tellBonuses(GameObject owner, GameObject skill, int sign) {
    if ((skill.get(IntField.MOVE_TYPE) & Moves.FLYING) != 0) {
      Player.tell(
          owner,
          MessageType.ATTRIBUTE_MOVE.plain(),
          sign > 0 ? "Your feet leave the ground." : "Your feet touch the ground.");
    }
    tellChange(owner, sign * skill.get(IntField.WC), "Your aim");
    tellChange(owner, sign * skill.get(IntField.AC), "Your guard");
  }

  private static void tellChange(GameObject owner, int change, String subject) {
    if (change > 0) {
      Player.tell(owner, MessageType.ATTRIBUTE_STAT_GAIN.plain(), subject + " improves.");
    } else if (change < 0) {
      Player.tell(owner, MessageType.ATTRIBUTE_STAT_LOSS.plain(), subject + " worsens.");
    }
  }
}

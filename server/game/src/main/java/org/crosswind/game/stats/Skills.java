package org.crosswind.game.stats;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The skills in a creature's inventory. The one in use is the applied one. */
public final class Skills {
  private Skills() {}

  public static @Nullable GameObject find(GameObject owner, SkillKind kind) {
    return owner
        .inventory()
        .find(item -> SkillKind.of(item) == kind && item.is(Flag.CAN_USE_SKILL));
  }

  /**
   * The skill that an object's {@code skill} field names, if the owner can use it without a tool.
   */
  public static @Nullable GameObject find(GameObject owner, @Nullable String name) {
    return name == null
        ? null
        : owner
            .inventory()
            .find(
                item ->
                    item.type() == ObjectType.SKILL
                        && item.is(Flag.CAN_USE_SKILL)
                        && name.equalsIgnoreCase(item.get(TextField.SKILL)));
  }

  public static @Nullable GameObject inUse(GameObject owner) {
    return owner.inventory().find(item -> item.type() == ObjectType.SKILL && item.is(Flag.APPLIED));
  }

  /** Makes this the one skill in use, or with null puts the present one away. */
  public static void ready(GameObject owner, @Nullable GameObject skill) {
    for (GameObject item = owner.firstItem(); item != null; item = item.above()) {
      if (item.type() == ObjectType.SKILL) {
        item.set(Flag.APPLIED, item == skill);
      }
    }
  }
}

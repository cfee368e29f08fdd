package org.crosswind.world;

import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.jspecify.annotations.Nullable;

/**
 * The usual searches of an inventory. None looks inside containers, and of several matches each
 * finds the newest.
 */
@Internal
public final class Inventories {
  private Inventories() {}

  /** The applied item of a type, such as the wielded weapon or the readied bow. */
  public static @Nullable GameObject applied(GameObject holder, ObjectType type) {
    return holder.inventory().find(item -> item.type() == type && item.is(Flag.APPLIED));
  }

  public static @Nullable GameObject named(GameObject holder, ObjectType type, String name) {
    return holder.inventory().find(item -> item.type() == type && item.name().equals(name));
  }

  public static @Nullable GameObject ofArchetype(GameObject holder, @Nullable String archetype) {
    return holder.inventory().find(item -> item.archetype().id().equals(archetype));
  }

  /** All the items of a type, oldest first. */
  public static List<GameObject> all(GameObject holder, ObjectType type) {
    return holder.contents().stream().filter(item -> item.type() == type).toList();
  }
}

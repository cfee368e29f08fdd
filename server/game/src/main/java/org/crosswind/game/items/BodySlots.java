package org.crosswind.game.items;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;

/**
 * The body slots that equipment takes up. A body has so many of each, and an item takes up those
 * that its negative body_ fields name.
 */
public final class BodySlots {
  private BodySlots() {}

  /** Such as "finger". */
  static String word(IntField slot) {
    return slot.key().substring("body_".length());
  }

  static List<GameObject> worn(GameObject wearer) {
    return wearer.contents().stream()
        .filter(item -> item.is(Flag.APPLIED) && item.type() != ObjectType.SKILL)
        .toList();
  }

  static int free(GameObject wearer, List<GameObject> worn, IntField slot) {
    return wearer.get(slot) + worn.stream().mapToInt(item -> item.get(slot)).sum();
  }

  /** Whether the body could take the item if it wore nothing else. */
  public static boolean suit(GameObject wearer, GameObject item) {
    return IntField.BODY_SLOTS.stream().allMatch(slot -> wearer.get(slot) + item.get(slot) >= 0);
  }

  /**
   * Nobody uses two weapons, shields or builders. Beyond that, things come off, uncursed and oldest
   * first, until the slots suffice.
   */
  static List<GameObject> inTheWay(GameObject wearer, GameObject item) {
    var worn = new ArrayList<>(worn(wearer));
    worn.sort(Comparator.comparing(GameObject::isCursedOrDamned));
    var displaced = new ArrayList<>(worn.stream().filter(other -> excludes(item, other)).toList());
    worn.removeAll(displaced);
    for (IntField slot : IntField.BODY_SLOTS) {
      for (GameObject other : List.copyOf(worn)) {
        if (item.get(slot) < 0
            && other.get(slot) < 0
            && free(wearer, worn, slot) + item.get(slot) < 0) {
          worn.remove(other);
          displaced.add(other);
        }
      }
    }
    return displaced;
  }

  private static boolean excludes(GameObject item, GameObject other) {
    ObjectType type = item.type();
    return type == other.type()
        && (type == ObjectType.WEAPON || type == ObjectType.SHIELD || type == ObjectType.BUILDER);
  }

  /**
   * The things of which some, but not all, would have to come off; empty if there is nothing to
   * choose.
   */
  static List<GameObject> choices(GameObject wearer, GameObject item) {
    List<GameObject> worn = worn(wearer).stream().filter(other -> !excludes(item, other)).toList();
    for (IntField slot : IntField.BODY_SLOTS) {
      List<GameObject> sharing = worn.stream().filter(other -> other.get(slot) < 0).toList();
      int needed = -item.get(slot);
      if (needed > 0
          && needed > free(wearer, worn, slot)
          && needed < wearer.get(slot)
          && sharing.size() > 1) {
        return sharing;
      }
    }
    return List.of();
  }
}

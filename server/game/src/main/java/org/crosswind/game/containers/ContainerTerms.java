package org.crosswind.game.containers;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.game.items.Hands;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a container or transport, which says what it accepts. */
public record ContainerTerms(GameObject container) {
  public static boolean holdsGoods(GameObject object) {
    return object.type() == ObjectType.CONTAINER || object.type() == ObjectType.TRANSPORT;
  }

  /** The race that goods must have, if any. */
  public @Nullable String speciality() {
    return isTransport() ? null : container.get(TextField.RACE);
  }

  boolean isKeyRing() {
    return "keys".equals(speciality());
  }

  /** The code of the key that opens it, if it is locked. */
  @Nullable String lock() {
    return isTransport() ? null : KeyFields.code(container);
  }

  private boolean isTransport() {
    return container.type() == ObjectType.TRANSPORT;
  }

  /** The most that the contents may weigh before they are lightened, in grams. */
  public long capacity() {
    int limit = container.get(IntField.CONTAINER);
    int relief = isTransport() ? 0 : container.get(IntField.STR);
    return (limit <= 0 && !isTransport()) || relief >= 100
        ? Long.MAX_VALUE
        : limit * 100L / (100L - relief);
  }

  /** Such as "It holds up to 50 kg of keys." */
  public String describe() {
    return "It holds "
        + (capacity() == Long.MAX_VALUE ? "any weight" : "up to " + ItemNames.kilograms(capacity()))
        + (speciality() == null ? "." : " of " + speciality() + ".");
  }

  /** Why so many of a stack cannot go in; null if they can. */
  public @Nullable String objection(GameObject item, int count) {
    String name = ItemNames.of(container);
    String race = speciality();
    int onlyType = container.get(IntField.FOOD);
    if (item == container
        || container.isInside(item)
        || (item.type() == ObjectType.CONTAINER && !isTransport())) {
      return "The " + ItemNames.of(item) + " will not go into the " + name + ".";
    }
    if (item.is(Flag.STARTEQUIP)) {
      return "What the gods have lent you cannot be packed away.";
    }
    if (race != null
        && (!race.equals(item.get(TextField.RACE))
            || (onlyType != 0 && onlyType != item.get(IntField.TYPE)))) {
      return "The " + name + " is only for " + race + ".";
    }
    if (item.type() == ObjectType.SPECIAL_KEY && lock() != null && KeyFields.code(item) != null) {
      return "A key could be locked inside the " + name + " for good.";
    }
    return Hands.weight(item, count) > capacity() - container.inventory().weight()
        ? "There is no room for that in the " + name + "."
        : null;
  }
}

package org.crosswind.game.pickup;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;

/** The switches of the pickup mode, each with its bit in the number that clients send. */
enum PickupFlag {
  FOOD(4, ObjectType.FOOD),
  DRINK(
      5,
      item ->
          item.type() == ObjectType.DRINK
              || (item.type() == ObjectType.POISON && !item.is(Flag.KNOWN_CURSED))),
  VALUABLES(6, ObjectType.MONEY, ObjectType.GEM),
  BOW(7, ObjectType.BOW),
  ARROW(8, ObjectType.ARROW),
  HELMET(9, ObjectType.HELMET),
  SHIELD(10, ObjectType.SHIELD),
  ARMOUR(11, ObjectType.ARMOUR),
  BOOTS(12, ObjectType.BOOTS),
  GLOVES(13, ObjectType.GLOVES),
  CLOAK(14, ObjectType.CLOAK),
  KEY(15, ObjectType.KEY, ObjectType.SPECIAL_KEY),
  MISSILE(16, item -> item.type() == ObjectType.WEAPON && item.is(Flag.IS_THROWN)),
  MELEE(17, ObjectType.WEAPON),
  MAGICAL(18, item -> item.is(Flag.KNOWN_MAGICAL) && !item.is(Flag.KNOWN_CURSED)),
  POTION(19, ObjectType.POTION),
  SPELLBOOK(20, ObjectType.SPELLBOOK),
  SKILLSCROLL(21, ObjectType.SKILLSCROLL),
  READABLES(22, ObjectType.BOOK, ObjectType.SCROLL),
  MAGICDEVICE(
      23,
      ObjectType.WAND,
      ObjectType.ROD,
      ObjectType.WEAPON_IMPROVER,
      ObjectType.ARMOUR_IMPROVER,
      ObjectType.SKILL_TOOL),
  NOTCURSED(24),
  JEWELS(25, ObjectType.RING, ObjectType.AMULET),
  FLESH(26, ObjectType.FLESH),
  CONTAINER(27, ObjectType.CONTAINER),
  DEBUG(28),
  INHIBIT(29),
  STOP(30);

  private final int bitNumber;

  @SuppressWarnings("ImmutableEnumChecker") // the predicates hold no state
  private final Predicate<GameObject> wanted;

  PickupFlag(int bitNumber, ObjectType... types) {
    this(bitNumber, item -> Arrays.asList(types).contains(item.type()));
  }

  PickupFlag(int bitNumber, Predicate<GameObject> wanted) {
    this.bitNumber = bitNumber;
    this.wanted = wanted;
  }

  int bit() {
    return 1 << bitNumber;
  }

  boolean wants(GameObject item) {
    return wanted.test(item);
  }

  String word() {
    return Ascii.toLowerCase(name());
  }
}

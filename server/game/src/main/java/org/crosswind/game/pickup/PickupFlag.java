package org.crosswind.game.pickup;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;

/**
 * The switches of the pickup mode, in the order of their bits from the fifth. Clients send them as
 * a number.
 */
enum PickupFlag {
  FOOD(ObjectType.FOOD),
  DRINK(
      item ->
          item.type() == ObjectType.DRINK
              || (item.type() == ObjectType.POISON && !item.is(Flag.KNOWN_CURSED))),
  VALUABLES(ObjectType.MONEY, ObjectType.GEM),
  BOW(ObjectType.BOW),
  ARROW(ObjectType.ARROW),
  HELMET(ObjectType.HELMET),
  SHIELD(ObjectType.SHIELD),
  ARMOUR(ObjectType.ARMOUR),
  BOOTS(ObjectType.BOOTS),
  GLOVES(ObjectType.GLOVES),
  CLOAK(ObjectType.CLOAK),
  KEY(ObjectType.KEY, ObjectType.SPECIAL_KEY),
  MISSILE(item -> item.type() == ObjectType.WEAPON && item.is(Flag.IS_THROWN)),
  MELEE(ObjectType.WEAPON),
  MAGICAL(item -> item.is(Flag.KNOWN_MAGICAL) && !item.is(Flag.KNOWN_CURSED)),
  POTION(ObjectType.POTION),
  SPELLBOOK(ObjectType.SPELLBOOK),
  SKILLSCROLL(ObjectType.SKILLSCROLL),
  READABLES(ObjectType.BOOK, ObjectType.SCROLL),
  MAGICDEVICE(
      ObjectType.WAND,
      ObjectType.ROD,
      ObjectType.WEAPON_IMPROVER,
      ObjectType.ARMOUR_IMPROVER,
      ObjectType.SKILL_TOOL),
  NOTCURSED,
  JEWELS(ObjectType.RING, ObjectType.AMULET),
  FLESH(ObjectType.FLESH),
  CONTAINER(ObjectType.CONTAINER),
  DEBUG,
  INHIBIT,
  STOP;

  @SuppressWarnings("ImmutableEnumChecker") // the predicates hold no state
  private final Predicate<GameObject> wanted;

  PickupFlag(ObjectType... types) {
    this(item -> Arrays.asList(types).contains(item.type()));
  }

  PickupFlag(Predicate<GameObject> wanted) {
    this.wanted = wanted;
  }

  int bit() {
    return 0x10 << ordinal();
  }

  boolean wants(GameObject item) {
    return wanted.test(item);
  }

  String word() {
    return Ascii.toLowerCase(name());
  }
}

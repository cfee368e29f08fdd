package org.crosswind.game.naming;

import java.math.BigDecimal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** The name that an item is shown by, which depends on whether it is identified. */
public final class ItemNames {
  private ItemNames() {}

  /** The name without a count, such as "long sword +2" or "scrolls of fireball (lvl 3)". */
  public static String base(GameObject item, boolean plural) {
    var name = new StringBuilder(plural ? item.pluralName() : item.name());
    String title = item.get(TextField.TITLE);
    boolean identified = item.is(Flag.IDENTIFIED);
    boolean tried = item.is(Flag.BEEN_APPLIED);
    if (title != null && identified) {
      name.append(' ').append(title);
    }
    switch (item.type()) {
      case SPELLBOOK, SCROLL, WAND, ROD -> {
        GameObject spell = item.inventory().find(ObjectType.SPELL);
        if (identified || tried) {
          name.append(title == null && spell != null ? " of " + spell.name() : "");
          name.append(
              item.type() == ObjectType.SPELLBOOK ? "" : " (lvl " + item.get(IntField.LEVEL) + ")");
        }
      }
      case RING, AMULET -> {
        if (title == null && identified) {
          String powers = Powers.ofJewellery(item);
          name.append(' ').append(powers.isEmpty() ? "of adornment" : powers);
        }
      }
      default -> {
        if (item.get(IntField.MAGIC) != 0 && (tried || item.isIdentified())) {
          name.append(' ').append(Powers.signed(item.get(IntField.MAGIC)));
        }
      }
    }
    return name.toString();
  }

  /** The name, singular or plural as the stack requires. */
  public static String of(GameObject item) {
    return base(item, item.count() > 1);
  }

  /** Such as "the ruby" or "7 rubies". */
  public static String counted(GameObject item) {
    return (item.count() > 1 ? item.count() + " " : "the ") + of(item);
  }

  /**
   * The name with the item's state, such as "chain mail (cursed) (worn)". A star marks a locked
   * item.
   */
  public static String withState(GameObject item) {
    return of(item)
        + (item.is(Flag.INV_LOCKED) ? " *" : "")
        + state(isOpen(item), "open")
        + state(
            item.is(Flag.KNOWN_CURSED) && item.isCursedOrDamned(),
            item.is(Flag.DAMNED) ? "damned" : "cursed")
        + state(item.is(Flag.KNOWN_BLESSED) && item.is(Flag.BLESSED), "blessed")
        + state(item.is(Flag.KNOWN_MAGICAL) && !item.is(Flag.IDENTIFIED), "magic")
        + state(item.is(Flag.APPLIED), Use.of(item).word())
        + state(item.is(Flag.UNPAID), "unpaid");
  }

  private static boolean isOpen(GameObject item) {
    if (item.type() != ObjectType.CONTAINER || !item.is(Flag.APPLIED)) {
      return false;
    }
    GameObject holder = item.holder();
    Player bearer = holder == null ? null : Player.of(holder);
    return holder == null || (bearer != null && bearer.openContainer() == item);
  }

  private static String state(boolean holds, String word) {
    return holds ? " (" + word + ")" : "";
  }

  /** A weight in grams, such as "1.5 kg". */
  public static String kilograms(long grams) {
    return BigDecimal.valueOf(grams, 3).stripTrailingZeros().toPlainString() + " kg";
  }
}

package org.crosswind.game.naming;

import com.google.common.base.Ascii;
import org.crosswind.content.fields.Attributes;

/** How an applied item is being used. */
public enum Use {
  READIED,
  WIELDED,
  WORN,
  ACTIVE,
  APPLIED;

  public static Use of(Attributes item) {
    return switch (item.type()) {
      case BOW, WAND, ROD -> READIED;
      case WEAPON -> WIELDED;
      case CONTAINER -> ACTIVE;
      default -> item.type().isWorn() ? WORN : APPLIED;
    };
  }

  public String word() {
    return Ascii.toLowerCase(name());
  }
}

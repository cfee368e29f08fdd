package org.crosswind.game.players;

import org.crosswind.content.text.Printable;

/** Cleans text that a player typed, so that it is safe to show to others. */
public final class PlayerText {
  private PlayerText() {}

  /** Clients read square brackets as markup, and a line break could pass for a new message. */
  public static String plain(String typed) {
    return Printable.of(typed).replace('[', '(').replace(']', ')');
  }
}

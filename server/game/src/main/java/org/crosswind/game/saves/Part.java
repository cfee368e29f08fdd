package org.crosswind.game.saves;

import org.crosswind.content.Internal;
import org.crosswind.content.text.Printable;

/**
 * A part of the saved game whose entries belong together: a character, a map or a script's file. A
 * part is saved whole or not at all, and damage to an entry costs the part that it is in.
 *
 * @param prefix what the keys of its entries start with
 */
@Internal
public record Part(Kind kind, String prefix) {
  /** What a part can be. docs/saves.md lists their keys. */
  public enum Kind {
    CHARACTER("character/", "/", "the character "),
    PRIVATE_MAP("home/", "//", "the private map ~"),
    SHARED_MAP("map/", "//", "the map /"),
    SCRIPT_FILE("script/", "|", "the script file "),
    /** Each entry of an account stands alone. */
    ACCOUNT("account/", "", "the entry account/"),
    OTHER("", "", "the entry ");

    private final String start;
    private final String separator;
    private final String title;

    Kind(String start, String separator, String title) {
      this.start = start;
      this.separator = separator;
      this.title = title;
    }
  }

  /** The part that an entry is in. */
  public static Part of(String key) {
    for (Kind kind : Kind.values()) {
      int end =
          kind.separator.isEmpty()
              ? key.length()
              : key.indexOf(kind.separator, kind.start.length());
      if (key.startsWith(kind.start) && end >= 0) {
        return new Part(kind, key.substring(0, end + kind.separator.length()));
      }
    }
    throw new AssertionError("every key is at least of the last kind");
  }

  public boolean has(String key) {
    return key.startsWith(prefix) && equals(of(key));
  }

  /** Whether it belongs to one player, so that the others can play without it. */
  public boolean isPersonal() {
    return kind == Kind.CHARACTER || kind == Kind.PRIVATE_MAP || kind == Kind.ACCOUNT;
  }

  /** What to call it in a sentence, such as "the character ada". */
  @Override
  public String toString() {
    return kind.title
        + Printable.of(
            prefix.substring(kind.start.length(), prefix.length() - kind.separator.length()));
  }
}

package org.crosswind.game.accounts;

import com.google.common.base.Ascii;
import java.util.regex.Pattern;
import org.crosswind.game.engine.Refusal;

/**
 * What an account or a character may be called. Two names that differ only in case are the same
 * name.
 */
public final class Names {
  public static final int MAX_LENGTH = 30;

  /** The start of the keys of all characters. */
  public static final String CHARACTERS = "character/";

  public static final String ACCOUNTS = "account/";

  private static final Pattern CHARACTER = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");
  private static final Pattern ACCOUNT =
      Pattern.compile("[A-Za-z0-9]([A-Za-z0-9 _.@+'-]*[A-Za-z0-9_.-])?");

  private Names() {}

  /** The start of a character's keys in the store. Refuses a name that no character can have. */
  public static String characterKey(String name) {
    Refusal.unless(
        name.length() <= MAX_LENGTH && CHARACTER.matcher(name).matches(),
        "A character's name starts with a letter, and has up to "
            + MAX_LENGTH
            + " letters, digits, hyphens and underscores.");
    return CHARACTERS + Ascii.toLowerCase(name) + "/";
  }

  /** The start of an account's keys in the store. Refuses a name that no account can have. */
  public static String accountKey(String name) {
    Refusal.unless(
        name.length() <= 2 * MAX_LENGTH && ACCOUNT.matcher(name).matches(),
        "An account's name starts with a letter or digit, and has up to "
            + 2 * MAX_LENGTH
            + " letters, digits, spaces and _.@+'-");
    return ACCOUNTS + Ascii.toLowerCase(name) + "/";
  }
}

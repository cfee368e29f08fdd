package org.crosswind.game.accounts;

import com.google.common.base.Ascii;
import java.util.regex.Pattern;
import org.crosswind.game.engine.Refusal;

/**
 * What an account or a character may be called. Two names that differ only in case are the same
 * name.
 */
public final class Names {
  public static final int MAX_LENGTH = 48;

  /** The start of the keys of all characters. */
  public static final String CHARACTERS = "character/";

  public static final String ACCOUNTS = "account/";

  private static final int MAX_ACCOUNT_LENGTH = 60;

  // These are the C server's rules, so that every name can be imported. Accounts may also have an
  // apostrophe. A slash would end the name within a key or a path, and a bracket start markup.
  private static final Pattern CHARACTER = Pattern.compile("\\p{Alnum}[ -~&&[^:;/\\[']]*(?<! )");
  private static final Pattern ACCOUNT = Pattern.compile("\\p{Alnum}[ -~&&[^:;/\\[]]*(?<! )");

  private Names() {}

  /** The start of a character's keys in the store. Refuses a name that no character can have. */
  public static String characterKey(String name) {
    Refusal.unless(
        name.length() <= MAX_LENGTH && CHARACTER.matcher(name).matches(),
        "A character's name starts with a letter or digit, and has up to "
            + MAX_LENGTH
            + " ASCII characters, without : ; / [ ' or a space at the end.");
    return CHARACTERS + Ascii.toLowerCase(name) + "/";
  }

  /** The start of an account's keys in the store. Refuses a name that no account can have. */
  public static String accountKey(String name) {
    Refusal.unless(
        name.length() <= MAX_ACCOUNT_LENGTH && ACCOUNT.matcher(name).matches(),
        "An account's name starts with a letter or digit, and has up to "
            + MAX_ACCOUNT_LENGTH
            + " ASCII characters, without : ; / [ or a space at the end.");
    return ACCOUNTS + Ascii.toLowerCase(name) + "/";
  }
}

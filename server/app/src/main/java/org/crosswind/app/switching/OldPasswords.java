package org.crosswind.app.switching;

import java.util.Collection;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.crosswind.content.text.Source;
import org.crosswind.game.accounts.CryptHashes;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.saves.Change;

/** Turns what the C server kept of a password into a hash that can be stored here. */
final class OldPasswords {
  /** An entry that the operator has locked, or a hash that is damaged or of another scheme. */
  private static final Pattern UNUSABLE =
      Pattern.compile("[*!]+([./0-9A-Za-z]{13})?|[*!]*\\$\\w{1,8}\\$.*");

  /** No password matches it. */
  private static final String LOCKED = "locked";

  private final Passwords passwords;
  private final Report report;
  private final boolean mostlyPlain;

  /**
   * @param all the folder's passwords. They tell whether 13 letters are a hash or a password, which
   *     crypt_mode alone does not: its meaning depends on the system that the C server ran on.
   */
  OldPasswords(Collection<String> all, Passwords passwords, Report report) {
    this.passwords = passwords;
    this.report = report;
    mostlyPlain =
        all.stream()
                .filter(
                    each ->
                        !each.isEmpty()
                            && !CryptHashes.isHash(each)
                            && !UNUSABLE.matcher(each).matches())
                .count()
            > all.stream().filter(CryptHashes::isHash).count();
  }

  /** Plain passwords are hashed at once, so the database never holds one. */
  Change put(String key, String old, Kind kind, String name, Source source) {
    if (CryptHashes.isHash(old) && !(mostlyPlain && CryptHashes.isDes(old))) {
      return Change.put(key, old);
    }
    // An empty password is how operators reset an account. A character's means that it has none.
    if (UNUSABLE.matcher(old).matches() || (old.isEmpty() && kind == Kind.CHARACTERS)) {
      report.note(
          kind,
          name,
          source,
          "its password is missing, locked or of an unknown kind, so it needs a new one");
      return Change.put(key, LOCKED);
    }
    if (old.isEmpty()) {
      report.note(kind, name, source, "its password is empty, so anybody can log in");
    }
    CompletableFuture<String> hash = passwords.hash(old);
    return new Change.Put(key, hash::join);
  }
}

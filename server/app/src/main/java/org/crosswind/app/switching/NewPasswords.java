package org.crosswind.app.switching;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.crosswind.game.accounts.CryptHashes;
import org.crosswind.game.saves.MemoryStore;
import org.jspecify.annotations.Nullable;

/**
 * Finds each exported account a hash that the C server can check: its own if that is still DES,
 * else the one it had before the switch if the operator asks, else that of a new password.
 */
final class NewPasswords {
  static final String FILE = "crosswind-passwords.txt";
  private static final String LETTERS = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

  /** The C server's DES hash reads no more characters than this. */
  private static final int LENGTH = 8;

  private final SecureRandom random = new SecureRandom();
  private final Map<String, String> oldAccounts = new HashMap<>();
  private final StringBuilder issued = new StringBuilder();
  private final @Nullable Layout old;
  private final Path file;
  private final ExportWriter writer;

  NewPasswords(Layout target, @Nullable Layout old, ExportWriter writer) {
    this.old = old;
    this.writer = writer;
    file = target.root().resolve(FILE);
    if (old != null) {
      AccountFile.read(old, new ImportBatch(new MemoryStore(), false))
          .forEach(
              each -> oldAccounts.putIfAbsent(Ascii.toLowerCase(each.name()), each.password()));
    }
  }

  String hash(Kind kind, String name, String stored) {
    if (CryptHashes.isDes(stored)) {
      return stored;
    }
    String before =
        kind == Kind.ACCOUNTS || old == null
            ? oldAccounts.getOrDefault(Ascii.toLowerCase(name), "")
            : CharacterFile.password(old.character(name, CharacterFile.ENDING));
    if (CryptHashes.isDes(before)) {
      writer.report.note(
          kind,
          name,
          Unusable.whole(Objects.requireNonNull(old).root()),
          "it has its password from before the switch");
      return before;
    }
    var password = new StringBuilder();
    random.ints(LENGTH, 0, LETTERS.length()).forEach(at -> password.append(LETTERS.charAt(at)));
    issued.append(
        (kind == Kind.ACCOUNTS ? "account" : "character") + "\t" + name + "\t" + password + "\n");
    writer.report.note(
        kind,
        name,
        Unusable.whole(file),
        "the C server cannot check its password, so this file has a new one");
    return CryptHashes.des(password.toString());
  }

  void write() {
    if (!issued.isEmpty()) {
      writer.writeSecret(file, issued.toString());
    }
  }
}

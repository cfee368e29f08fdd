package org.crosswind.game.accounts;

import com.google.common.base.CharMatcher;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;

/**
 * The addresses that dungeon masters (DMs) have banned with {@code banish}. They are kept in the
 * store, apart from the operator's ban_file.
 */
public final class Banishments {
  private static final String KEY = "banished/";

  private final Map<String, String> reasons = new TreeMap<>();

  Banishments(Store store) {
    store
        .read(KEY)
        .join()
        .forEach((key, reason) -> reasons.put(CharMatcher.is('/').trimTrailingFrom(key), reason));
  }

  /** Each address, with who was banished from it and by whom. */
  public Map<String, String> all() {
    return Collections.unmodifiableMap(reasons);
  }

  /** Takes effect at once, and returns the change that makes it last. */
  public Change add(String address, String reason) {
    reasons.put(address, reason);
    return Change.put(KEY + address + "/", reason);
  }

  public Change lift(String address) {
    Refusal.unless(reasons.remove(address) != null, "That address is not banished.");
    return new Change.Erase(KEY + address + "/");
  }
}

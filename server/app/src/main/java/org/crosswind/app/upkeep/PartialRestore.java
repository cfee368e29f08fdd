package org.crosswind.app.upkeep;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.crosswind.storage.Entries;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;

/** Gathers the changes that bring back parts of a backup. */
final class PartialRestore {
  final List<Change> changes = new ArrayList<>();
  final Set<String> characters = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  final List<String> descriptions = new ArrayList<>();
  private final Entries backup;
  private final SavedGame game;

  PartialRestore(Entries backup, SavedGame game) {
    this.backup = backup;
    this.game = game;
  }

  /** It returns to its old account, since somebody else may have taken the name since. */
  void character(String name) throws IOException {
    String key = Names.characterKey(name);
    String present = present(key + Accounts.OWNER);
    if (present != null) {
      changes.add(Accounts.unlink(present, name));
    }
    String account = replace(key, "character " + name).get(key + Accounts.OWNER);
    characters.add(name);
    if (account != null) {
      String password = Names.accountKey(account) + Accounts.PASSWORD;
      if (present(password) == null) {
        replace(password, "account " + account);
      }
      changes.addAll(Accounts.link(account, name));
    }
  }

  /** An entry of the game as it is now. One that is damaged counts as missing. */
  private @Nullable String present(String key) throws IOException {
    try {
      return game.read(key).get("");
    } catch (Store.Damaged e) {
      return null;
    }
  }

  void apartment(String given) throws IOException {
    String path = CharMatcher.is('~').trimLeadingFrom(given);
    MapAddress address = MapAddress.parse("~" + path + "/");
    if (!characters.contains(address.owner())
        && game.read(Names.characterKey(address.owner())).isEmpty()) {
      throw new Failure(
          "There is no character "
              + address.owner()
              + " now. Add --character "
              + address.owner()
              + ".");
    }
    boolean all = address.file().equals("/");
    replace(
        all ? MapAddress.homesOf(address.owner()) : address.storeKey(),
        all ? "private maps of " + path : "private map " + path);
    characters.add(address.owner());
  }

  /** Returns what the backup has there. */
  private Map<String, String> replace(String prefix, String what) throws IOException {
    Map<String, String> entries;
    try {
      entries = backup.under(prefix);
    } catch (Store.Damaged e) {
      throw new Failure(
          "The " + what + " was damaged when this backup was made. Use an older one.", e);
    }
    if (entries.isEmpty()) {
      throw new Failure("The backup has no " + what + ". Nothing was changed.");
    }
    changes.add(new Change.Erase(prefix));
    changes.addAll(Change.putAll("", entries));
    descriptions.add("the " + what);
    return entries;
  }
}

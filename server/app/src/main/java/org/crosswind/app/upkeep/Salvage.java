package org.crosswind.app.upkeep;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Maps;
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
import org.crosswind.tools.Failure;

/** Gathers the changes that bring back parts of a backup. */
final class Salvage {
  final List<Change> changes = new ArrayList<>();
  final Set<String> characters = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  final List<String> descriptions = new ArrayList<>();
  private final Map<String, String> backup;
  private final SavedGame game;

  Salvage(Map<String, String> backup, SavedGame game) {
    this.backup = backup;
    this.game = game;
  }

  /** It returns to its old account, since somebody else may have taken the name since. */
  void character(String name) throws IOException {
    String key = Names.characterKey(name);
    String present = game.read(key + Accounts.OWNER).get("");
    if (present != null) {
      changes.add(Accounts.unlink(present, name));
    }
    replace(key, "character " + name);
    characters.add(name);
    String account = backup.get(key + Accounts.OWNER);
    if (account != null) {
      String password = Names.accountKey(account) + Accounts.PASSWORD;
      if (game.read(password).isEmpty()) {
        replace(password, "account " + account);
      }
      changes.addAll(Accounts.link(account, name));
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

  private void replace(String prefix, String what) {
    Map<String, String> entries = Maps.filterKeys(backup, key -> key.startsWith(prefix));
    if (entries.isEmpty()) {
      throw new Failure("The backup has no " + what + ". Nothing was changed.");
    }
    changes.add(new Change.Erase(prefix));
    changes.addAll(Change.putAll("", entries));
    descriptions.add("the " + what);
  }
}

package org.crosswind.app.switching;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.app.switching.AccountFile.Account;
import org.crosswind.content.Content;
import org.crosswind.content.text.Source;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.saves.Change;

/** Imports accounts and characters. */
final class PeopleImport {
  private final Layout layout;
  private final Content content;
  private final MapNames maps;
  private final ImportBatch batch;
  private final List<Account> accounts;

  /** By name, the one saved last first: of two that differ only in case, it gets the name. */
  private final Map<String, Path> characters = new LinkedHashMap<>();

  private final Map<String, Account> owners = new HashMap<>();
  private final Map<String, String> claimed = new HashMap<>();
  private final OldPasswords passwords;

  /**
   * @param files all that are in the players' folder
   */
  PeopleImport(
      Layout layout,
      List<Path> files,
      Content content,
      MapNames maps,
      Passwords hasher,
      ImportBatch batch) {
    this.layout = layout;
    this.content = content;
    this.maps = maps;
    this.batch = batch;
    accounts = AccountFile.read(layout, batch);
    files.stream()
        .filter(file -> file.equals(layout.character(owner(layout, file), CharacterFile.ENDING)))
        .sorted(Comparator.comparingLong(CharacterFile::savedAt).reversed())
        .forEach(file -> characters.put(owner(layout, file), file));
    passwords =
        new OldPasswords(
            Stream.concat(
                    accounts.stream().map(Account::password),
                    characters.values().stream().map(CharacterFile::password))
                .toList(),
            hasher,
            batch.report);
  }

  /** The name of the character in whose folder a file is. */
  static String owner(Layout layout, Path file) {
    return layout.players().relativize(file).getName(0).toString();
  }

  void run() {
    for (Account account : accounts) {
      batch.take(Kind.ACCOUNTS, account.name(), () -> account(account));
      if (batch.has(Kind.ACCOUNTS, account.name())) {
        account.characters().forEach(name -> owners.putIfAbsent(name, account));
      }
      account.characters().stream()
          .filter(name -> !characters.containsKey(name))
          .forEach(
              name ->
                  batch.report.note(
                      Kind.ACCOUNTS,
                      account.name(),
                      account.source(),
                      "it lists " + name + ", who has no file"));
    }
    characters.forEach(
        (name, file) -> batch.take(Kind.CHARACTERS, name, () -> character(name, file)));
  }

  /** The start of the keys that a name gets, if it is allowed and free. */
  private String claim(Kind kind, Supplier<String> keyOfName, Source source) throws Unusable {
    String key;
    try {
      key = keyOfName.get();
    } catch (Refusal refusal) {
      throw new Unusable(source, String.valueOf(refusal.getMessage()));
    }
    if (claimed.containsKey(key)) {
      throw new Unusable(
          source,
          "the name is taken by "
              + claimed.get(key)
              + ", since letter case does not count here; rename one and import again");
    }
    batch.checkFree(kind, !batch.saved(key).isEmpty(), source);
    return key;
  }

  private List<Change> account(Account account) throws Unusable {
    String key = claim(Kind.ACCOUNTS, () -> Names.accountKey(account.name()), account.source());
    claimed.put(key, account.name());
    return List.of(
        passwords.put(
            key + CharacterFile.PASSWORD,
            account.password(),
            Kind.ACCOUNTS,
            account.name(),
            account.source()));
  }

  private List<Change> character(String name, Path file) throws Unusable {
    String key = claim(Kind.CHARACTERS, () -> Names.characterKey(name), Unusable.whole(file));
    var saved = new CharacterFile(name, file, content, maps, batch.report);
    claimed.put(key, name);
    Journals.readQuests(
        batch.records(Kind.QUESTS, layout.character(name, Journals.QUEST_FILE)),
        saved.sheet,
        name,
        batch.report);
    Journals.readKnowledge(
        batch.records(Kind.KNOWLEDGE, layout.character(name, Journals.KNOWLEDGE_FILE)),
        saved.sheet,
        name,
        batch.report);
    var changes = new ArrayList<Change>();
    Account owner = owners.get(name);
    if (owner == null) {
      changes.add(
          passwords.put(
              key + CharacterFile.PASSWORD,
              CharacterFile.password(file),
              Kind.CHARACTERS,
              name,
              Unusable.whole(file)));
    } else {
      changes.addAll(Accounts.link(owner.name(), name));
      saved.sheet.put(SheetKeys.CLASS, calling(owner, name));
    }
    changes.addAll(saved.changes(key, name));
    return changes;
  }

  /** The class is not in a character's file, but its account's list may have it. */
  private String calling(Account owner, String name) {
    return batch.records(Kind.ACCOUNTS, layout.rosters().resolve(owner.name())).stream()
        .filter(row -> row.name().equals(name))
        .map(row -> row.text().split(":", -1)[1])
        .findFirst()
        .orElse("");
  }
}

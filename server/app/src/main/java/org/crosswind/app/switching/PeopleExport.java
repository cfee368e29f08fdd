package org.crosswind.app.switching;

import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.crosswind.app.switching.SavedCharacter.Summary;
import org.crosswind.content.Content;
import org.crosswind.content.text.Source;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.saves.Store;

/** Exports accounts and characters. */
final class PeopleExport {

  private final Store store;
  private final Layout layout;
  private final ExportWriter writer;

  private final Content content;

  /** By name in lower case. Each is read again when its file is written. */
  private final Map<String, Summary> characters = new TreeMap<>();

  PeopleExport(Store store, Content content, Layout layout, ExportWriter writer) {
    this.store = store;
    this.content = content;
    this.layout = layout;
    this.writer = writer;
    Exporter.forEachGroup(
        store,
        Names.CHARACTERS,
        "/",
        Kind.CHARACTERS,
        writer,
        (name, parts) ->
            characters.put(name, new SavedCharacter(key(name), parts, content).summary()));
  }

  private static String key(String name) {
    return Names.CHARACTERS + name + "/";
  }

  /** The C server's name for a private map. Any other text stays as it is. */
  String theirPath(String text) {
    MapAddress map = MapAddress.parse(text.startsWith("~") ? text : "/");
    Summary owner = characters.get(map.owner());
    return owner == null ? text : "~" + owner.name() + "/" + map.file().replace('/', '_');
  }

  Map<String, String> pools() {
    var pools = new HashMap<String, String>();
    characters.values().forEach(each -> pools.put(each.name(), each.pools()));
    return pools;
  }

  void write(NewPasswords passwords, long now) {
    var hashes = new HashMap<String, String>();
    var table = new StringBuilder();
    // Names are saved in lower case, and the C server finds an account's list by its exact name.
    Map<String, List<Summary>> byAccount =
        characters.values().stream().collect(Collectors.groupingBy(Summary::account));
    Exporter.forEachGroup(
        store,
        Names.ACCOUNTS,
        "/",
        Kind.ACCOUNTS,
        writer,
        (name, parts) ->
            writer.give(
                Kind.ACCOUNTS,
                name,
                () -> {
                  if (name.length() > 48 || CharMatcher.anyOf(":;/'[").matchesAnyOf(name)) {
                    throw new Unusable(
                        new Source(Names.ACCOUNTS + name, 0),
                        "the C server allows no such name; its characters get passwords of their own");
                  }
                  List<Summary> own = byAccount.getOrDefault(name, List.of());
                  Path roster = writer.free(layout.rosters(), name);
                  String hash =
                      passwords.hash(
                          Kind.ACCOUNTS, name, parts.getOrDefault(CharacterFile.PASSWORD, ""));
                  hashes.put(name, hash);
                  table.append(
                      AccountFile.line(name, hash, own.stream().map(Summary::name).toList(), now));
                  writer.write(
                      roster,
                      own.stream().map(each -> each.line(this::theirPath)).collect(joining()));
                }));
    writer.writeSecret(layout.accounts(), table.toString());
    for (String name : characters.keySet()) {
      try {
        var each = new SavedCharacter(key(name), Exporter.read(store, key(name)), content);
        String hash = hashes.get(each.part("account"));
        write(
            each,
            hash != null
                ? hash
                : passwords.hash(Kind.CHARACTERS, each.name(), each.part(CharacterFile.PASSWORD)));
      } catch (Unusable fault) {
        writer.report.left(Kind.CHARACTERS, name, fault);
      }
    }
  }

  private void write(SavedCharacter character, String hash) {
    String name = character.name();
    Path file = layout.character(name, CharacterFile.ENDING);
    writer.writeSecret(file, character.file(hash, this::theirPath));
    // The C server tells from the file's date how long a character has been away.
    Long left = Longs.tryParse(character.sheet.getOrDefault(SheetKeys.LEFT_AT.name(), ""));
    if (left != null) {
      writer.date(file, left);
    }
    writer.report.took(Kind.CHARACTERS, name);
    journal(Kind.QUESTS, name, Journals.QUEST_FILE, Journals.quests(character.sheet));
    journal(Kind.KNOWLEDGE, name, Journals.KNOWLEDGE_FILE, Journals.knowledge(character.sheet));
  }

  private void journal(Kind kind, String name, String ending, String text) {
    if (!text.isEmpty()) {
      writer.give(kind, name, () -> writer.write(layout.character(name, ending), text));
    }
  }
}

package org.crosswind.app.upkeep;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.Part;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.Entries;
import org.crosswind.storage.Entry;

/**
 * Works out a mended game: all that is whole stays, and as little as can stand alone comes from a
 * backup. That is a character's sheet with its belongings, a script's file, or else the one entry.
 */
final class Repair {
  private static final String SHEET = "sheet";

  final List<String> done = new ArrayList<>();

  /** The keys of the damaged entries that no backup has given so far. */
  private final SortedSet<String> wanted;

  private final Set<String> replacedUnits = new HashSet<>();
  private final List<Entry> replacements = new ArrayList<>();
  private final Set<String> discardedCharacters = new TreeSet<>();

  Repair(Set<String> damaged) {
    wanted = new TreeSet<>(damaged);
  }

  /** Names the group of entries that must all be taken from one backup. */
  private static String unitOf(String key) {
    Part part = Part.of(key);
    boolean together =
        part.kind() == Part.Kind.SCRIPT_FILE
            || key.equals(part.prefix() + SHEET)
            || key.equals(part.prefix() + "belongings");
    return together ? part.prefix() : key;
  }

  private static String describe(String key) {
    Part part = Part.of(key);
    return unitOf(key).equals(part.prefix())
        ? part.toString()
        : "the entry " + key.substring(part.prefix().length()) + " of " + part;
  }

  SortedSet<String> wanted() {
    return wanted;
  }

  /** Takes what the backup has whole of that which is still wanted. */
  void takeFrom(Path backup) throws IOException {
    Set<String> units = Set.copyOf(wanted.stream().map(Repair::unitOf).toList());
    ListMultimap<String, Entry> found = ArrayListMultimap.create();
    BackupFile.entries(backup)
        .forEach(
            entry -> {
              if (units.contains(unitOf(entry.key()))) {
                found.put(unitOf(entry.key()), entry);
              }
            });
    for (String key : List.copyOf(wanted)) {
      List<Entry> copy = found.get(unitOf(key));
      if (!copy.isEmpty() && copy.stream().noneMatch(Entry::isDamaged)) {
        wanted.remove(key);
        if (replacedUnits.add(unitOf(key))) {
          replacements.addAll(copy);
          done.add("Took " + describe(key) + " from " + backup + ".");
        }
      }
    }
  }

  /** A player's own part can stay closed, until a backup that has it is found. */
  void closeTheRest() {
    wanted.stream()
        .map(Part::of)
        .distinct()
        .forEach(
            part ->
                done.add(
                    "No backup has "
                        + part
                        + ", so that stays closed. Name a backup that has it, or add --discard to give up what is damaged."));
  }

  /** Gives up what is still wanted. A character whose sheet is lost is deleted whole. */
  void discardTheRest() {
    for (String key : wanted) {
      Part part = Part.of(key);
      if (part.kind() == Part.Kind.CHARACTER && key.equals(part.prefix() + SHEET)) {
        discardedCharacters.add(key.substring(Names.CHARACTERS.length(), key.lastIndexOf('/')));
        done.add("Discarded " + part + ", with its private maps.");
      } else if (part.kind() != Part.Kind.SCRIPT_FILE) {
        done.add("Discarded the entry " + key + ".");
      } else if (replacedUnits.add(part.prefix())) {
        done.add("Discarded " + part + ".");
      }
    }
    wanted.clear();
  }

  private boolean isOfDiscardedCharacter(String key) {
    return discardedCharacters.stream()
        .anyMatch(
            name ->
                key.startsWith(Names.CHARACTERS + name + "/")
                    || key.startsWith(MapAddress.homesOf(name))
                    || (key.startsWith(Names.ACCOUNTS)
                        && key.endsWith("/" + Names.CHARACTERS + name + "/")));
  }

  Entries applyTo(Entries present) {
    return sink -> {
      present.forEach(
          entry -> {
            if ((!entry.isDamaged() || wanted.contains(entry.key()))
                && !replacedUnits.contains(unitOf(entry.key()))
                && !isOfDiscardedCharacter(entry.key())) {
              sink.accept(entry);
            }
          });
      for (Entry entry : replacements) {
        if (!isOfDiscardedCharacter(entry.key())) {
          sink.accept(entry);
        }
      }
    };
  }
}

package org.crosswind.storage;

import java.io.IOException;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.crosswind.game.saves.Part;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a reading of the whole database found. It is made before anything is written there.
 *
 * @param damaged the keys of the entries that do not match their checksums or cannot be read
 * @param known whether they were all stored as damaged, by a repair that had no copy of them
 * @param unreadable whether H2's own structure is damaged around some of them
 * @param earlier why the file holds an earlier state than was last saved, if it does
 */
record Inspection(
    SortedSet<String> damaged, boolean known, boolean unreadable, Optional<String> earlier) {
  private static final Logger LOG = LoggerFactory.getLogger(Inspection.class);

  /**
   * Throws if it cannot even be told which entries are damaged.
   *
   * @param expected the number of a checkpoint that is known to have been saved
   * @param asClosed whether the file is byte for byte as it was closed, so no entry need be read
   */
  static Inspection of(Database database, Tables tables, long expected, boolean asClosed)
      throws IOException {
    var damaged = new TreeMap<String, Entry>();
    if (!asClosed) {
      new Cursor(tables.saved(), new PendingChanges(), "", true)
          .forEachRemaining(
              entry -> {
                if (entry.isDamaged()) {
                  damaged.put(entry.key(), entry);
                }
              });
    }
    tables.recent().overlay("", PendingChanges.endOf(""), damaged);
    damaged.values().removeIf(entry -> !entry.isDamaged());
    return new Inspection(
        new TreeSet<>(damaged.keySet()),
        damaged.keySet().stream().allMatch(tables.saved()::isClosed),
        tables.saved().hasUnreadable(),
        earlier(database, tables, expected));
  }

  private static Optional<String> earlier(Database database, Tables tables, long expected)
      throws IOException {
    if (tables.journalFault().isPresent()) {
      return tables.journalFault().map(fault -> "its journal is damaged (" + fault + ")");
    }
    if (tables.checkpoint() < expected) {
      String gap =
          "it ends at checkpoint " + tables.checkpoint() + " although " + expected + " was saved";
      if (database.ending() != Database.Ending.CLOSED) {
        return Optional.of(gap);
      }
      // Damage does not leave a file that was properly closed, so somebody has put it there.
      LOG.warn("{} is whole, but an older copy or another game: {}", H2Store.FILE, gap);
    }
    // H2's header is asked only if nothing else says, as a power cut can leave it half written.
    return expected == 0 && database.ending() == Database.Ending.LOST
        ? Optional.of("its latest changes are damaged or cut off")
        : Optional.empty();
  }

  /** Whether a server may run on it: all is whole but the players' own parts that are closed. */
  boolean isPlayable() {
    return known && isWorldWhole();
  }

  /** Whether all is whole but some players' own parts, at most. */
  boolean isWorldWhole() {
    return earlier.isEmpty() && damaged.stream().allMatch(key -> Part.of(key).isPersonal());
  }

  boolean isFlawless() {
    return earlier.isEmpty() && damaged.isEmpty() && !unreadable;
  }
}

package org.crosswind.app.watch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.crosswind.app.upkeep.AutomaticBackups;
import org.crosswind.content.Internal;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.H2Store;

/**
 * How saving stands, for the health page, the metrics and dungeon masters. Any thread may ask.
 *
 * @param saverFaults the features that could not say what they have to save
 */
@Internal
public record SaveState(
    H2Store store, Supplier<List<String>> saverFaults, AutomaticBackups backups) {
  private static final Duration STUCK = Duration.ofSeconds(10);
  private static final int MOST_NAMED = 10;

  /** For a store with no game and no backups. */
  static SaveState of(H2Store store) {
    return new SaveState(store, List::of, new AutomaticBackups(store));
  }

  /** A sentence for each thing that is not being saved. */
  List<String> troubles() {
    var troubles = new ArrayList<String>();
    Duration lag = store.lag();
    store
        .failure()
        .or(() -> Optional.of("the disk does not answer").filter(cause -> lag.compareTo(STUCK) > 0))
        .ifPresent(
            cause ->
                troubles.add(
                    "The game has not been saved for " + lag.toSeconds() + " s: " + cause + "."));
    store.unsaved().entrySet().stream()
        .limit(MOST_NAMED)
        .forEach(
            part -> troubles.add("Cannot save " + part.getKey() + ": " + part.getValue() + "."));
    saverFaults.get().forEach(fault -> troubles.add("Cannot save the changes of " + fault + "."));
    return troubles;
  }

  /** A sentence for each thing that needs the operator, although all is being saved. */
  List<String> warnings() {
    var warnings = new ArrayList<String>();
    List<String> damaged = store.damaged();
    if (!damaged.isEmpty()) {
      warnings.add("There is damage to " + DamagedGame.names(damaged) + ".");
    }
    backups.failure().ifPresent(cause -> warnings.add("The last backup failed: " + cause + "."));
    return warnings;
  }

  int unsavedParts() {
    return store.unsaved().size() + saverFaults.get().size();
  }
}

package org.crosswind.storage;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Part;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns snapshots into text, and holds back the changes of each part that has one that fails. That
 * part stays as it was last saved, never half changed, until a later snapshot of it succeeds.
 */
final class UnsavedParts {
  private static final Logger LOG = LoggerFactory.getLogger(UnsavedParts.class);

  private final PendingChanges held = new PendingChanges();
  private volatile Map<Part, String> causes = Map.of();

  private static Part partOf(Change change) {
    return Part.of(change instanceof Change.Put put ? put.key() : ((Change.Erase) change).prefix());
  }

  /** Returns the changes that can be saved, of these and of those that were held back. */
  List<Change> spellOut(List<Change> changes) {
    changes.forEach(held::add);
    List<Change> all = held.changes();
    held.clear();
    var failed = new LinkedHashMap<Part, String>();
    var plain = new ArrayList<Change>(all.size());
    for (Change change : all) {
      try {
        plain.add(change instanceof Change.Put put ? spellOut(put) : change);
      } catch (RuntimeException | StackOverflowError fault) {
        Part part = partOf(change);
        if (!causes.containsKey(part) && !failed.containsKey(part)) {
          LOG.error("Cannot save {}, so it stays as it was", part, fault);
        }
        failed.put(part, Printable.of(Throwables.getRootCause(fault).toString()));
      }
    }
    if (!failed.isEmpty()) {
      all.stream().filter(change -> failed.containsKey(partOf(change))).forEach(held::add);
      plain.removeIf(change -> failed.containsKey(partOf(change)));
    }
    causes = Collections.unmodifiableMap(failed);
    return plain;
  }

  private static Change spellOut(Change.Put put) {
    String text = put.text().get();
    ChangeCodec.checkSize(text);
    return Change.put(put.key(), text);
  }

  boolean holdsAnyOf(List<Change> changes) {
    return !causes.isEmpty()
        && changes.stream().anyMatch(change -> causes.containsKey(partOf(change)));
  }

  /** Any thread may ask. */
  Map<Part, String> causes() {
    return causes;
  }

  /** For a sentence. */
  String names() {
    return DamagedGame.names(causes.keySet().stream().map(Part::prefix).toList());
  }
}

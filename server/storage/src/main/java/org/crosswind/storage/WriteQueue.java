package org.crosswind.storage;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.game.saves.Change;
import org.jspecify.annotations.Nullable;

/**
 * The writes that the store's thread has not come to. They join into one batch, so a slow disk
 * costs one sync for all of them, and a stuck one costs little memory.
 */
final class WriteQueue {
  /** A batch drops its outdated changes each time it has doubled and grown by so many changes. */
  private static final int SLACK = 10_000;

  /**
   * @param since when its first write came, by the nanosecond clock
   */
  record Batch(List<Change> changes, CompletableFuture<Void> done, long since) {}

  private final Runnable onNewBatch;
  private @Nullable Batch open;
  private int mergeAt;

  /**
   * @param onNewBatch sees to it that {@link #take} is called once
   */
  WriteQueue(Runnable onNewBatch) {
    this.onNewBatch = onNewBatch;
  }

  synchronized CompletableFuture<Void> add(List<Change> changes) {
    Batch batch = open;
    if (batch == null) {
      batch = new Batch(new ArrayList<>(changes), new CompletableFuture<>(), System.nanoTime());
      open = batch;
      mergeAt = 2 * changes.size() + SLACK;
      onNewBatch.run();
      return batch.done;
    }
    batch.changes.addAll(changes);
    if (batch.changes.size() > mergeAt) {
      var merged = new PendingChanges();
      batch.changes.forEach(merged::add);
      batch.changes.clear();
      batch.changes.addAll(merged.changes());
      mergeAt = 2 * batch.changes.size() + SLACK;
    }
    return batch.done;
  }

  synchronized Batch take() {
    Batch batch = requireNonNull(open);
    open = null;
    return batch;
  }

  synchronized @Nullable Long waitingSince() {
    return open == null ? null : open.since;
  }
}

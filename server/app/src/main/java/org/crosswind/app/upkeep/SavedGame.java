package org.crosswind.app.upkeep;

import static java.util.Objects.requireNonNullElse;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.crosswind.game.saves.Change;
import org.crosswind.storage.Entries;
import org.crosswind.storage.FolderLock;
import org.crosswind.storage.H2Store;

/** The saved game as a command reaches it: directly, or through the server that has it open. */
interface SavedGame extends Closeable {
  /** As {@link H2Store#entries}: what one checkpoint left. */
  Entries entries(String prefix);

  /** As {@link Store#read}. */
  default Map<String, String> read(String prefix) throws IOException {
    var found = new TreeMap<String, String>();
    entries(prefix)
        .under(prefix)
        .forEach((key, text) -> found.put(key.substring(prefix.length()), text));
    return found;
  }

  /**
   * Makes all the changes or none.
   *
   * @param characters those whose entries or private maps change, who must not be playing
   */
  void write(List<Change> changes, Collection<String> characters) throws IOException;

  static SavedGame open(Path folder) {
    return open(folder, true);
  }

  /** Touches nothing in the folder, and takes a game that has damaged entries. */
  static SavedGame openToRead(Path folder) {
    return open(folder, false);
  }

  private static SavedGame open(Path folder, boolean writing) {
    try {
      return new Direct(writing ? H2Store.openToMend(folder) : H2Store.openToRead(folder));
    } catch (FolderLock.Taken running) {
      return new AdminSocket.Caller(folder);
    } catch (IOException e) {
      throw StateOptions.cannotOpen(folder, e);
    }
  }

  static <T> T await(CompletableFuture<T> work) throws IOException {
    try {
      return work.join();
    } catch (CompletionException e) {
      throw new IOException(requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
  }

  /** With no server running. */
  record Direct(H2Store store) implements SavedGame {
    /** A released member of this record. */
    @Override
    public Map<String, String> read(String prefix) throws IOException {
      return SavedGame.super.read(prefix);
    }

    @Override
    public Entries entries(String prefix) {
      return store.entries(prefix);
    }

    @Override
    public void write(List<Change> changes, Collection<String> characters) throws IOException {
      await(store.write(changes));
    }

    @Override
    public void close() throws IOException {
      store.close();
    }
  }
}

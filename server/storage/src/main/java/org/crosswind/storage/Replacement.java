package org.crosswind.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedSet;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Puts another game in the place of a folder's database, which may be damaged or missing. It holds
 * the folder's lock, so no server is running. What it replaces is kept in {@code backups/}.
 */
@Internal
public final class Replacement implements Closeable {
  /**
   * What can still be read of the present database.
   *
   * @param damaged the keys of its damaged entries
   * @param earlier why it holds an earlier state than was last saved, if it does
   * @param needsRepair whether anything at all is wrong with the file
   */
  public record Remains(
      Entries entries, SortedSet<String> damaged, Optional<String> earlier, boolean needsRepair) {}

  private final Path folder;
  private final FolderLock lock;
  private final long expected;
  private @Nullable OpenDatabase present;

  /** Throws {@link FolderLock.Taken} if a server is running. */
  public Replacement(Path folder) throws IOException {
    this.folder = folder;
    lock = FolderLock.makingFolder(folder);
    expected = new CheckpointFile(folder).read().checkpoint();
  }

  /** Throws {@link DamagedGame} if nothing can be relied on. Call it at most once. */
  public Remains remains() throws IOException {
    present = OpenDatabase.of(folder, H2Store.DISK, expected, false);
    Inspection found = present.found();
    return new Remains(
        present.tables().entries("", true), found.damaged(), found.earlier(), !found.isFlawless());
  }

  /**
   * Nothing changes unless the entries are read to their end. Returns where the old file is kept.
   *
   * @param keptAs how the name of that file starts
   */
  public Optional<Path> install(Entries entries, String keptAs) throws IOException {
    return NewDatabase.install(folder, H2Store.DISK, entries, expected, keptAs);
  }

  @Override
  public void close() throws IOException {
    if (present != null) {
      present.database().abandon();
    }
    lock.close();
  }
}

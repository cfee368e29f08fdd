package org.crosswind.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * One process's claim to a saved game, which ends with the process. H2's own lock would not do, as
 * H2 lets go of it when a write fails.
 */
public final class FolderLock implements Closeable {
  /** Another process has the saved game open. */
  public static final class Taken extends IOException {
    private Taken() {
      super("another server is using it");
    }
  }

  private final FileChannel file;

  public FolderLock(Path folder) throws IOException {
    file =
        FileChannel.open(
            folder.resolve("crosswind.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean held = false;
    try {
      held = file.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      throw new Taken();
    } finally {
      if (!held) {
        file.close();
      }
    }
    if (!held) {
      throw new Taken();
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}

package org.crosswind.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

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

  private static final String NAME = "crosswind.lock";

  private final Path path;
  private final FileState taken;
  private final @Nullable FileChannel file;

  public FolderLock(Path folder) throws IOException {
    this(folder.resolve(NAME), PrivateFiles.open(folder.resolve(NAME)), false);
  }

  private FolderLock(Path path, @Nullable FileChannel file, boolean shared) throws IOException {
    this.path = path;
    this.file = file;
    taken = FileState.of(path);
    boolean held = false;
    try {
      held = file == null || file.tryLock(0, Long.MAX_VALUE, shared) != null;
    } catch (OverlappingFileLockException e) {
      throw new Taken();
    } finally {
      if (!held) {
        close();
      }
    }
    if (!held) {
      throw new Taken();
    }
  }

  static FolderLock makingFolder(Path folder) throws IOException {
    PrivateFiles.makeFolder(folder);
    boolean isNew = !Files.exists(folder.resolve(NAME));
    var lock = new FolderLock(folder);
    if (isNew) {
      PrivateFiles.giveOwner(lock.path, folder);
    }
    PrivateFiles.restrict(lock.path);
    return lock;
  }

  /** A claim that other readers may share, and that needs no permission to write in the folder. */
  static FolderLock toRead(Path folder) throws IOException {
    Path path = folder.resolve(NAME);
    return new FolderLock(path, Files.exists(path) ? FileChannel.open(path) : null, true);
  }

  /** False once the file has been removed, when another process could make and take a new one. */
  boolean isInPlace() {
    return FileState.of(path).isSameFile(taken);
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}

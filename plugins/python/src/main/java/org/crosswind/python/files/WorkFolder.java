package org.crosswind.python.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A private temporary folder for working copies of databases. It is locked while in use, so that a
 * later server can tell which folders a killed one left behind.
 */
final class WorkFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WorkFolder.class);
  private static final String PREFIX = "crosswind-sqlite-";
  private static final String LOCK = "lock";

  /** Closing any channel to a file drops this process's lock on it, so its own are never opened. */
  private static final String OWN_PREFIX =
      PREFIX + Long.toHexString(new SecureRandom().nextLong()) + "-";

  private final Path folder;
  private final FileChannel lock;
  private int files;

  WorkFolder(Path parent) throws IOException {
    folder = Files.createTempDirectory(parent, OWN_PREFIX);
    // It gets its name only when it is locked, or another server could take it for abandoned.
    Path unnamed = folder.resolve("new");
    lock = FileChannel.open(unnamed, CREATE_NEW, WRITE);
    lock.lock();
    Files.move(unnamed, folder.resolve(LOCK));
    try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, PREFIX + "*")) {
      others.forEach(this::removeIfAbandoned);
    }
  }

  private void removeIfAbandoned(Path other) {
    try {
      if (!other.getFileName().toString().startsWith(OWN_PREFIX)
          && Files.isDirectory(other, NOFOLLOW_LINKS)
          && Files.getOwner(other, NOFOLLOW_LINKS).equals(Files.getOwner(folder))) {
        try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), WRITE)) {
          if (theirs.tryLock() != null) {
            remove(other);
          }
        }
      }
    } catch (IOException e) {
      LOG.debug("Leaving {} alone", other, e);
    }
  }

  /**
   * The system's cleaning of temporary files may take it from under a server that runs for long.
   */
  boolean exists() {
    return Files.isDirectory(folder);
  }

  Path newFile() throws IOException {
    return Files.createFile(folder.resolve(++files + ".db"));
  }

  private static void remove(Path folder) throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @Override
  public void close() {
    try (lock) {
      remove(folder);
    } catch (IOException e) {
      LOG.debug("Cannot remove {}", folder, e);
    }
  }
}

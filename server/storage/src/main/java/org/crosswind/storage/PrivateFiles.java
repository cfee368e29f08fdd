package org.crosswind.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the files and folders of the saved game, which only their owner may read. */
final class PrivateFiles {
  private static final Logger LOG = LoggerFactory.getLogger(PrivateFiles.class);
  private static final String FILE_MODE = "rw-------";

  private PrivateFiles() {}

  private static FileAttribute<?>[] mode(Path path, String mode) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))
        }
        : new FileAttribute<?>[0];
  }

  private static Path parent(Path path) {
    return requireNonNull(path.toAbsolutePath().getParent());
  }

  /** A folder that is there keeps its mode, since other programs may share it. */
  static void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(parent(folder));
      Files.createDirectories(folder, mode(folder, "rwx------"));
    }
  }

  /** Opens a file for writing, and makes it if need be. */
  static FileChannel open(Path file) throws IOException {
    return FileChannel.open(
        file, Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE), mode(file, FILE_MODE));
  }

  /**
   * Gives something new the owner of what it belongs with. Otherwise one command that is run as
   * root would leave files that the server's own user cannot open.
   */
  static void giveOwner(Path made, Path model) {
    try {
      UserPrincipal owner = Files.getOwner(model);
      if (!owner.equals(Files.getOwner(made))) {
        Files.setOwner(made, owner);
      }
    } catch (IOException | UnsupportedOperationException e) {
      LOG.debug("Only root can give {} away", made, e);
    }
  }

  /** For a file that an older version made. */
  static void restrict(Path file) {
    try {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(FILE_MODE));
    } catch (IOException | UnsupportedOperationException e) {
      LOG.warn("Cannot make {} private to its owner: {}", file, e.getMessage());
    }
  }

  /** Puts a synced file in another's place, so that after a crash one of the two is there whole. */
  static void replace(Path made, Path target) throws IOException {
    Files.move(made, target, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel listing = FileChannel.open(parent(target))) {
      listing.force(true);
    }
  }
}

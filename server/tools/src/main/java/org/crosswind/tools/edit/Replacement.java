package org.crosswind.tools.edit;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.crosswind.content.text.TextFiles;
import org.crosswind.tools.Failure;

/**
 * A file's next version, complete and on disk beside it, which one rename puts in its place.
 *
 * @param basis of the version that was edited
 */
record Replacement(Path file, Path next, HashCode basis) {
  static Replacement prepare(Path given, byte[] before, byte[] after) {
    Replacement prepared = null;
    try {
      Path file = given.toRealPath();
      if (!Files.isWritable(file)) {
        throw new IOException("it is read-only");
      }
      prepared =
          new Replacement(
              file,
              Files.createTempFile(file.getParent(), ".edit", ".tmp"),
              Hashing.sha256().hashBytes(before));
      Files.write(prepared.next, after, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
      PosixFileAttributeView view =
          Files.getFileAttributeView(prepared.next, PosixFileAttributeView.class);
      if (view != null) {
        // A server that runs as another user must still be able to save over it.
        PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        view.setGroup(old.group());
        view.setOwner(old.owner());
      }
      return prepared;
    } catch (IOException e) {
      if (prepared != null) {
        prepared.discard();
      }
      throw new Failure(given + " cannot be written (" + e + "). Nothing was changed.", e);
    }
  }

  void verify() {
    try {
      if (!Hashing.sha256().hashBytes(TextFiles.readBytes(file)).equals(basis)) {
        throw new Failure(
            file + " was saved by something else during the edit. Nothing was changed.");
      }
    } catch (IOException e) {
      throw new Failure(file + ": " + TextFiles.cannotRead(e) + ". Nothing was changed.", e);
    }
  }

  void install() {
    try {
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new Failure(
          file
              + " cannot be replaced ("
              + e
              + "). The maps before it were changed; it and the rest were not.",
          e);
    }
  }

  void discard() {
    try {
      Files.deleteIfExists(next);
    } catch (IOException e) {
      throw new Failure(next + " is left over and can be deleted.", e);
    }
  }
}

package org.crosswind.app;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The file that the log is added to, which can be opened again after it has been rotated. */
final class LogFile extends OutputStream {
  private final Path path;

  /** Not a channel, which a thread that is interrupted while it logs would close. */
  private FileOutputStream out;

  private @Nullable Object openedKey;
  private boolean followsName;

  LogFile(Path path) throws IOException {
    this.path = path;
    out = new FileOutputStream(path.toFile(), true);
    openedKey = keyOfName();
  }

  /** If this fails, the log goes on in the file that was open. */
  synchronized void reopen() throws IOException {
    FileOutputStream old = out;
    out = new FileOutputStream(path.toFile(), true);
    openedKey = keyOfName();
    old.close();
  }

  /** From now on each write looks whether the file was rotated, for a process that is not told. */
  synchronized void followName() {
    followsName = true;
  }

  private @Nullable Object keyOfName() {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    } catch (IOException missing) {
      return null;
    }
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int start, int length) throws IOException {
    try {
      if (followsName && !Objects.equals(openedKey, keyOfName())) {
        reopen();
      }
    } finally {
      out.write(bytes, start, length);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    out.close();
  }
}

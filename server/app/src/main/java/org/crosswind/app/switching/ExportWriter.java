package org.crosswind.app.switching;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Objects;
import org.crosswind.content.text.Source;

/** Writes the files of an export. A disk that fails ends it; a thing that is unusable does not. */
final class ExportWriter {
  /** The longest name of a file on the usual file systems, in bytes. */
  private static final int MAX_NAME = 255;

  /** Writes one thing. */
  interface Job {
    void run() throws Unusable;
  }

  private interface Change {
    void make() throws IOException;
  }

  final Report report = new Report();

  void give(Kind kind, String name, Job job) {
    try {
      job.run();
      report.took(kind, name);
    } catch (Unusable fault) {
      report.left(kind, name, fault);
    }
  }

  /** The place for a new file within a folder. */
  Path free(Path folder, String name) throws Unusable {
    Path top = folder.toAbsolutePath().normalize();
    Path file;
    try {
      file = top.resolve(name).normalize();
    } catch (InvalidPathException e) {
      throw new Unusable(new Source(name, 0), "no file can have that name");
    }
    if (!file.startsWith(top)
        || Streams.stream(file)
            .anyMatch(part -> part.toString().getBytes(UTF_8).length > MAX_NAME)) {
      throw new Unusable(new Source(name, 0), "no file in the folder can have that name");
    }
    for (Path above = file; above != null; above = above.getParent()) {
      if (above.equals(file) ? Files.exists(above) : Files.isRegularFile(above)) {
        throw new Unusable(above, "something else has the same file name on the C server");
      }
    }
    return file;
  }

  void folder(Path folder) {
    change(folder, () -> Files.createDirectories(folder));
  }

  void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  void write(Path file, byte[] bytes) {
    folder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    change(file, () -> Files.write(file, bytes));
  }

  /** Writes a file that only its owner can read. */
  void writeSecret(Path file, String text) {
    write(file, "");
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      change(
          file,
          () -> Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------")));
    }
    write(file, text);
  }

  void date(Path file, long seconds) {
    change(
        file, () -> Files.setLastModifiedTime(file, FileTime.from(Instant.ofEpochSecond(seconds))));
  }

  private static void change(Path file, Change change) {
    try {
      change.make();
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write " + file + ", so the export is incomplete: " + e, e);
    }
  }
}

package org.crosswind.storage;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A line beside the database with the number of the last checkpoint that was saved. H2 opens a file
 * that has lost its end as the older game that is left, without a word; this is how that is told,
 * and that a game ought to be there at all. It is written after the database is synced, so it may
 * lag but never leads. Once the database is closed whole, the line has the checksum of that whole
 * file.
 */
final class CheckpointFile {
  static final String NAME = "crosswind.checkpoint";

  private static final Logger LOG = LoggerFactory.getLogger(CheckpointFile.class);
  private static final long NO_SUM = -1;
  private static final Pattern LINE = Pattern.compile("(\\d{18}) (\\p{XDigit}{16}) .*\n");

  /**
   * What the line says.
   *
   * @param checkpoint 0 if it is not known
   */
  record Note(long checkpoint, long fileSum) {
    static final Note UNKNOWN = new Note(0, NO_SUM);

    boolean hasFileSum() {
      return fileSum != NO_SUM;
    }

    private String line() {
      return String.format(
          Locale.ROOT,
          "%018d %016x %08x\n",
          checkpoint,
          fileSum,
          Checksums.of(checkpoint, fileSum));
    }
  }

  private final Path file;
  private final Path database;
  private boolean warned;

  CheckpointFile(Path folder) {
    file = folder.resolve(NAME);
    database = folder.resolve(H2Store.FILE);
  }

  boolean exists() {
    return Files.exists(file);
  }

  Note read() {
    if (!exists()) {
      return Note.UNKNOWN;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String text = new String(in.readNBytes(Note.UNKNOWN.line().length()), US_ASCII);
      Matcher line = LINE.matcher(text);
      Note note =
          line.matches()
              ? new Note(Long.parseLong(line.group(1)), Long.parseUnsignedLong(line.group(2), 16))
              : Note.UNKNOWN;
      if (!text.equals(note.line())) {
        throw new IOException("it does not match its checksum");
      }
      return note;
    } catch (IOException e) {
      LOG.warn("Cannot tell from {} whether the game is the latest: {}", file, e.getMessage());
      return Note.UNKNOWN;
    }
  }

  /** Whether the database is, byte for byte, as it was closed. */
  boolean matchesDatabase(Note note) {
    try {
      return note.hasFileSum() && note.fileSum == Checksums.ofFile(database);
    } catch (IOException unreadable) {
      return false;
    }
  }

  void noteSaved(long checkpoint) {
    write(checkpoint, false, false);
  }

  /**
   * @param whole false if an entry is known to be damaged, so that the next start reads them all
   */
  void noteClosed(long checkpoint, boolean whole) {
    write(checkpoint, true, whole);
  }

  /** The line has a fixed length and is written in place, so a full disk takes it too. */
  private void write(long checkpoint, boolean closed, boolean whole) {
    try (FileChannel channel = PrivateFiles.open(file)) {
      var note = new Note(checkpoint, whole ? Checksums.ofFile(database) : NO_SUM);
      channel.write(ByteBuffer.wrap(note.line().getBytes(US_ASCII)), 0);
      if (closed) {
        channel.force(true);
        PrivateFiles.giveOwner(file, database);
      }
    } catch (IOException e) {
      if (!warned) {
        LOG.warn("Cannot write {}, though the game is saved: {}", file, e.getMessage());
      }
      warned = true;
    }
  }
}

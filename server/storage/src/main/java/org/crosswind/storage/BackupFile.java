package org.crosswind.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.NavigableMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;

/** Every entry of a saved game in one gzip file, whose checksum shows any damage. */
public final class BackupFile {
  private static final String TITLE = "Crosswind backup\n";
  private static final int BUFFER = 64 << 10;

  private BackupFile() {}

  /**
   * The file appears whole or not at all. It holds password hashes, so only its owner can read it.
   */
  public static void write(Map<String, String> entries, Path file) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    Path partial = Files.createTempFile(folder, "crosswind-", ".partial");
    try {
      try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE);
          var zipped = new GZIPOutputStream(Channels.newOutputStream(channel), BUFFER)) {
        var out = new DataOutputStream(new BufferedOutputStream(zipped, BUFFER));
        out.writeBytes(TITLE);
        out.writeInt(Migrations.VERSION);
        ChangeCodec.writeEntries(entries, out);
        out.flush();
        zipped.finish();
        channel.force(true);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
      try (FileChannel listing = FileChannel.open(folder)) {
        listing.force(true);
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Whether a file starts as a backup does. */
  public static boolean isOne(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        var in = new GZIPInputStream(raw)) {
      return new String(in.readNBytes(TITLE.length()), UTF_8).equals(TITLE);
    } catch (IOException somethingElse) {
      return false;
    }
  }

  public static NavigableMap<String, String> read(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        var in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(raw, BUFFER)))) {
      if (!new String(in.readNBytes(TITLE.length()), UTF_8).equals(TITLE)) {
        throw new IOException("it is not a Crosswind backup");
      }
      Migrations.refuseIfNewer(in.readInt());
      NavigableMap<String, String> entries = ChangeCodec.readEntries(in);
      // Reading past the end is what checks the sum.
      if (in.read() >= 0) {
        throw new ZipException();
      }
      return entries;
    } catch (ZipException | EOFException e) {
      throw new IOException("it is damaged, cut short, or not a Crosswind backup", e);
    }
  }
}

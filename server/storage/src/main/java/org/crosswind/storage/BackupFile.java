package org.crosswind.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import com.google.common.hash.HashingOutputStream;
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
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.crosswind.content.Internal;

/**
 * Every entry of a saved game in one gzip file: a title, the format's version, the entries, and
 * from format 3 the SHA-256 of all that.
 */
public final class BackupFile {
  private static final String TITLE = "Crosswind backup\n";
  private static final int BUFFER = 64 << 10;

  /** So much of a backup's name is in that of its unfinished file, whose length has a limit too. */
  private static final int NAME_START = 48;

  /** A backup that was written and read back. */
  @Internal
  public record Written(Path file, Contents contents) {}

  private BackupFile() {}

  /**
   * The file appears whole or not at all. It holds password hashes, so only its owner can read it.
   */
  public static void write(Map<String, String> entries, Path file) throws IOException {
    write(Entries.of(entries), file, file);
  }

  /**
   * Writes a backup of a game of any size. The backup is read back before it gets its name.
   *
   * @param ifDamaged the name that it gets instead if the game has damaged entries
   */
  public static Written write(Entries entries, Path file, Path ifDamaged) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    String start = Ascii.truncate(String.valueOf(file.getFileName()), NAME_START, "");
    Path partial = Files.createTempFile(folder, start + ".", ".partial");
    try {
      fill(partial, entries);
      var contents = new Contents();
      entries(partial).forEach(contents);
      Path target = contents.isWhole() ? file : ifDamaged;
      PrivateFiles.replace(partial, target);
      return new Written(target, contents);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void fill(Path file, Entries entries) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        var zipped = new GZIPOutputStream(Channels.newOutputStream(channel), BUFFER)) {
      var hashed = new HashingOutputStream(Hashing.sha256(), zipped);
      var out = new DataOutputStream(new BufferedOutputStream(hashed, BUFFER));
      out.writeBytes(TITLE);
      out.writeInt(Migrations.VERSION);
      ChangeCodec.writeAll(entries, out);
      out.flush();
      zipped.write(hashed.hash().asBytes());
      zipped.finish();
      channel.force(true);
    }
  }

  /** Whether a file starts as a backup does. */
  public static boolean isOne(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        var in = new GZIPInputStream(raw)) {
      return hasTitle(in);
    } catch (IOException somethingElse) {
      return false;
    }
  }

  private static boolean hasTitle(InputStream in) throws IOException {
    return new String(in.readNBytes(TITLE.length()), UTF_8).equals(TITLE);
  }

  /** The whole backup in memory. {@link #entries} suits a large one. */
  public static NavigableMap<String, String> read(Path file) throws IOException {
    return entries(file).under("");
  }

  public static Entries entries(Path file) {
    return sink -> {
      try (InputStream raw = Files.newInputStream(file);
          var unzipped = new BufferedInputStream(new GZIPInputStream(raw, BUFFER), BUFFER)) {
        read(unzipped, sink);
      } catch (ZipException | EOFException e) {
        throw new IOException("it is damaged, cut short, or not a Crosswind backup", e);
      }
    };
  }

  private static void read(InputStream unzipped, Entries.Sink sink) throws IOException {
    var hashed = new HashingInputStream(Hashing.sha256(), unzipped);
    var in = new DataInputStream(hashed);
    if (!hasTitle(in)) {
      throw new IOException("it is not a Crosswind backup");
    }
    int version = in.readInt();
    Migrations.refuseIfNewer(version);
    ChangeCodec.readAll(in, sink);
    byte[] sum = version >= Migrations.FIRST_WITH_CHECKSUMS ? hashed.hash().asBytes() : new byte[0];
    // Reading past the end is what checks gzip's own sum.
    if (!Arrays.equals(unzipped.readNBytes(sum.length + 1), sum)) {
      throw new ZipException();
    }
  }
}

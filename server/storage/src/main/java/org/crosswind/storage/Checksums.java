package org.crosswind.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteStreams;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The checksums of the stored format. Changing one needs a new format version. */
final class Checksums {
  private Checksums() {}

  /** Covers the key too, so that a value found under the wrong key does not pass. */
  static int of(String key, String text) {
    var crc = new CRC32C();
    byte[] name = key.getBytes(UTF_8);
    crc.update(Ints.toByteArray(name.length));
    crc.update(name);
    crc.update(text.getBytes(UTF_8));
    return (int) crc.getValue();
  }

  /** A damaged entry is stored as empty text with a checksum that cannot match. */
  static int of(Entry entry) {
    return entry.text() == null ? ~of(entry.key(), "") : of(entry.key(), entry.text());
  }

  /** The entry that was stored, which is damaged if the text does not match. */
  static Entry checked(String key, String text, int checksum) {
    return new Entry(key, of(key, text) == checksum ? text : null);
  }

  static int of(long... numbers) {
    var crc = new CRC32C();
    for (long number : numbers) {
      crc.update(Longs.toByteArray(number));
    }
    return (int) crc.getValue();
  }

  static long ofFile(Path file) throws IOException {
    try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      ByteStreams.exhaust(in);
      return in.getChecksum().getValue();
    }
  }

  /** These are added up over all keys, which shows any that is missing, extra or changed. */
  static long ofKey(String key) {
    return Hashing.farmHashFingerprint64().hashBytes(key.getBytes(UTF_8)).asLong();
  }
}

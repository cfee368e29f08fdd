package org.crosswind.python.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.net.PercentEscaper;
import java.io.ByteArrayOutputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.jspecify.annotations.Nullable;

/**
 * The files that scripts have written under the local folder, by their path from it. They are kept
 * in memory and saved with each checkpoint, in blocks, so a change to a large file saves only the
 * blocks that differ.
 */
public final class SavedFiles implements Checkpoints.Saver {
  public static final String PREFIX = "script/";
  private static final int BLOCK = 32 << 10;
  private static final String DELETED = "deleted";
  private static final PercentEscaper ESCAPER = new PercentEscaper("/_-.", false);

  private final NavigableMap<String, byte[]> files = new TreeMap<>();

  /** Files that are still on disk, but that scripts have removed. */
  private final Set<String> deleted = new HashSet<>();

  /** What each changed file held at the last checkpoint. */
  private final Map<String, Optional<byte[]>> unsaved = new LinkedHashMap<>();

  /**
   * @param stored what the store has under {@link #PREFIX}
   */
  public SavedFiles(Map<String, String> stored) {
    var read = new HashMap<String, ByteArrayOutputStream>();
    new TreeMap<>(stored)
        .forEach(
            (key, text) -> {
              String name = URLDecoder.decode(key.substring(0, key.indexOf('|')), UTF_8);
              if (key.endsWith("|" + DELETED)) {
                deleted.add(name);
              } else {
                read.computeIfAbsent(name, unused -> new ByteArrayOutputStream())
                    .writeBytes(Base64.getDecoder().decode(text));
              }
            });
    read.forEach((name, bytes) -> files.put(name, bytes.toByteArray()));
  }

  byte @Nullable [] read(String name) {
    return files.get(name);
  }

  boolean isDeleted(String name) {
    return deleted.contains(name);
  }

  /** The rest of each name that starts so. */
  Stream<String> under(String prefix) {
    return files.subMap(prefix, prefix + Character.MAX_VALUE).keySet().stream()
        .map(name -> name.substring(prefix.length()));
  }

  void write(String name, byte[] bytes) {
    unsaved.putIfAbsent(name, Optional.ofNullable(files.put(name, bytes)));
    deleted.remove(name);
  }

  void remove(String name, boolean isOnDisk) {
    unsaved.putIfAbsent(name, Optional.ofNullable(files.remove(name)));
    if (isOnDisk) {
      deleted.add(name);
    }
  }

  @Override
  public void collect(List<Change> cut) {
    unsaved.forEach(
        (name, before) -> {
          String key = PREFIX + ESCAPER.escape(name) + "|";
          byte[] now = files.get(name);
          byte[] kept =
              now == null ? null : before.filter(old -> blocks(old) <= blocks(now)).orElse(null);
          if (kept == null) {
            cut.add(new Change.Erase(key));
          }
          if (deleted.contains(name)) {
            cut.add(Change.put(key + DELETED, DELETED));
          }
          for (int block = 0; now != null && block < blocks(now); block++) {
            ByteBuffer fresh = block(now, block);
            if (kept == null || block >= blocks(kept) || !fresh.equals(block(kept, block))) {
              cut.add(
                  new Change.Put(
                      key + String.format("%05d", block),
                      () ->
                          ISO_8859_1
                              .decode(Base64.getEncoder().encode(fresh.duplicate()))
                              .toString()));
            }
          }
        });
    unsaved.clear();
  }

  private static int blocks(byte[] bytes) {
    return bytes.length / BLOCK + 1;
  }

  private static ByteBuffer block(byte[] bytes, int index) {
    return ByteBuffer.wrap(bytes, index * BLOCK, Math.min(BLOCK, bytes.length - index * BLOCK));
  }
}

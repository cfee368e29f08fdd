package org.crosswind.python.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import com.google.common.net.PercentEscaper;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosswind.content.text.Printable;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files that scripts have written under the local folder, by their path from it. They are kept
 * in memory and saved with each checkpoint, in blocks, so a change to a large file saves only the
 * blocks that differ.
 */
public final class SavedFiles implements Checkpoints.Saver {
  public static final String PREFIX = "script/";
  static final int BLOCK = 32 << 10;

  /** The most that all files together may hold. */
  private static final long MAX_TOTAL_BYTES = 256 << 20;

  /**
   * Saving and loading take several times their size, so they get this part of the heap at most.
   */
  private static final int HEAP_SHARE = 16;

  /** What a file takes in memory besides its contents and its name. */
  private static final int OVERHEAD = 128;

  private static final Logger LOG = LoggerFactory.getLogger(SavedFiles.class);
  private static final String OTHER_VERSIONS = "other-locale/";
  private static final String DELETED = "deleted";
  private static final PercentEscaper ESCAPER = new PercentEscaper("/_-.", false);

  private final NavigableMap<String, byte[]> files = new TreeMap<>();

  /** Files that are still on disk, but that scripts have removed. */
  private final Set<String> deleted = new HashSet<>();

  /** What each changed file held at the last checkpoint. */
  private final Map<String, Optional<byte[]>> unsaved = new LinkedHashMap<>();

  /** Databases whose latest changes could not be handed over. */
  private final Map<String, Throwable> failed = new LinkedHashMap<>();

  private final long totalLimit;
  private long total;

  /**
   * @param stored what the store has under {@link #PREFIX}
   */
  public SavedFiles(Map<String, String> stored) {
    this(stored, Math.min(MAX_TOTAL_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE));
  }

  SavedFiles(Map<String, String> stored, long totalLimit) {
    this.totalLimit = totalLimit;
    var read = new TreeMap<String, StoredBlocks>();
    stored.forEach(
        (key, text) -> {
          String name = URLDecoder.decode(key.substring(0, key.indexOf('|')), UTF_8);
          String block = key.substring(key.indexOf('|') + 1);
          if (block.equals(DELETED)) {
            deleted.add(name);
          } else {
            read.computeIfAbsent(name, unused -> new StoredBlocks()).add(block, text);
          }
        });
    read.forEach((name, blocks) -> load(name, blocks, read.keySet()));
  }

  private void load(String name, StoredBlocks blocks, Set<String> taken) {
    List<byte[]> versions = blocks.versions();
    replace(name, versions.get(0));
    if (!blocks.hasOnlyAsciiDigits()) {
      // The next checkpoint writes it afresh.
      unsaved.put(name, Optional.empty());
    }
    for (byte[] other : versions.subList(1, versions.size())) {
      if (!Arrays.equals(other, versions.get(0))) {
        String aside = OTHER_VERSIONS + name;
        while (taken.contains(aside) || files.containsKey(aside)) {
          aside = OTHER_VERSIONS + aside;
        }
        write(aside, other);
        LOG.warn(
            "The scripts' file {} was saved under two locales, and either version may be the newer."
                + " The other one is kept as {}.",
            Printable.of(name),
            Printable.of(aside));
      }
    }
  }

  private Optional<byte[]> replace(String name, byte @Nullable [] bytes) {
    byte[] before = bytes == null ? files.remove(name) : files.put(name, bytes);
    total += weight(name, bytes) - weight(name, before);
    return Optional.ofNullable(before);
  }

  private static long weight(String name, byte @Nullable [] bytes) {
    return bytes == null ? 0 : (long) bytes.length + name.length() + OVERHEAD;
  }

  long totalLimit() {
    return totalLimit;
  }

  /** How large a file may be within the limit on them all; negative if it may not even exist. */
  long roomFor(String name) {
    byte[] now = files.get(name);
    return now == null
        ? totalLimit - total - name.length() - OVERHEAD
        : now.length + Math.max(0, totalLimit - total);
  }

  /** Has each checkpoint report the file as unsaved, until it is next written or removed. */
  void noteFailedSnapshot(String name, Throwable fault) {
    failed.put(name, fault);
    unsaved.put(name, Optional.empty());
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
    unsaved.putIfAbsent(name, replace(name, bytes));
    failed.remove(name);
    deleted.remove(name);
  }

  void remove(String name, boolean isOnDisk) {
    unsaved.putIfAbsent(name, replace(name, null));
    failed.remove(name);
    if (isOnDisk) {
      deleted.add(name);
    }
  }

  @Override
  public void collect(List<Change> cut) {
    var again = new ArrayList<String>();
    unsaved.forEach(
        (name, before) -> {
          String key = PREFIX + ESCAPER.escape(name) + "|";
          Throwable fault = failed.get(name);
          if (fault != null) {
            cut.add(Change.failed(key + number(0), fault));
            again.add(name);
          } else if (!Change.attempt(key + number(0), cut, () -> changes(name, key, before))) {
            again.add(name);
          }
        });
    unsaved.clear();
    again.forEach(name -> unsaved.put(name, Optional.empty()));
  }

  private List<Change> changes(String name, String key, Optional<byte[]> before) {
    var changes = new ArrayList<Change>();
    byte[] now = files.get(name);
    byte[] kept =
        now == null ? null : before.filter(old -> blocks(old) <= blocks(now)).orElse(null);
    if (kept == null) {
      changes.add(new Change.Erase(key));
    }
    if (deleted.contains(name)) {
      changes.add(Change.put(key + DELETED, DELETED));
    }
    for (int block = 0; now != null && block < blocks(now); block++) {
      ByteBuffer fresh = block(now, block);
      if (kept == null || block >= blocks(kept) || !fresh.equals(block(kept, block))) {
        changes.add(
            new Change.Put(
                key + number(block),
                () -> ISO_8859_1.decode(Base64.getEncoder().encode(fresh.duplicate())).toString()));
      }
    }
    return changes;
  }

  private static String number(int block) {
    return Strings.padStart(Integer.toString(block), 5, '0');
  }

  private static int blocks(byte[] bytes) {
    return bytes.length / BLOCK + 1;
  }

  private static ByteBuffer block(byte[] bytes, int index) {
    return ByteBuffer.wrap(bytes, index * BLOCK, Math.min(BLOCK, bytes.length - index * BLOCK));
  }
}

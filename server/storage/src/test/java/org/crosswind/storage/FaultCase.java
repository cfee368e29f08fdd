package org.crosswind.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Part;
import org.crosswind.game.saves.Store;
import org.crosswind.storage.FlakyDisk.Operation;

/** One seeded case of {@link FaultInjectionTest}. Each kind of fault is a method. */
final class FaultCase {
  private static final int BLOCK = 4096;

  enum Outcome {
    /** It opens with every checkpoint that was confirmed. */
    WHOLE,
    /** It is refused untouched, and repair would keep all but some entries, which it names. */
    ENTRIES_DAMAGED,
    /** It is refused untouched, and repair would go on from one earlier state. */
    EARLIER_STATE,
    /** It is refused untouched, and needs a backup. */
    REFUSED
  }

  private final Random random;
  private final Workload workload;
  private final Path live;
  private final Path after;
  private volatile int confirmed;

  FaultCase(long seed, Path folder) throws IOException {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    workload = new Workload(random);
    live = Files.createDirectories(folder.resolve("live"));
    after = Files.createDirectories(folder.resolve("after"));
  }

  /** Some cases pass the hundred rows at which the journal is folded. */
  private int length() {
    return random.nextInt(6) == 0 ? 101 + random.nextInt(20) : 1 + random.nextInt(25);
  }

  private void play(H2Store store, int checkpoints) {
    for (int left = checkpoints; left > 0; left--) {
      if (catchThrowable(store.write(workload.next())::join) == null) {
        confirmed = workload.states.size() - 1;
      }
    }
    // A fold follows the answer to a write, and a read waits for it.
    store.keys("world/").join();
  }

  /** An earlier run of the server, so that not everything is in the journal. */
  private void prepare() throws IOException {
    try (H2Store store = FlakyDisk.openStore(live)) {
      play(store, 1 + random.nextInt(30));
    }
  }

  /** What a server would find if this one were killed now. */
  private void crash() {
    try {
      for (String name : List.of(CheckpointFile.NAME, H2Store.FILE)) {
        Files.write(after.resolve(name), Files.readAllBytes(live.resolve(name)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The Nth such operation fails, and as many after it as the seed says. Then the server is killed.
   */
  Outcome failing(Operation kind) throws IOException {
    prepare();
    int checkpoints = length();
    int first = random.nextInt(checkpoints);
    int last = first + (random.nextBoolean() ? 0 : random.nextInt(50));
    var seen = new AtomicInteger();
    Predicate<Operation> fails =
        operation -> operation == kind && seen.getAndIncrement() >= first && seen.get() <= last + 1;
    try (H2Store store = FlakyDisk.openStore(live, fails)) {
      play(store, checkpoints);
      assertThat(seen.get()).as("operations, of which number %d fails", first).isGreaterThan(first);
      assertThat(store.read("").join()).isEqualTo(workload.last());
      holdingStill(store, this::crash);
      FlakyDisk.mend(live);
    }
    assertThat(open(live, workload.states.size() - 1)).isEqualTo(Outcome.WHOLE);
    assertThat(open(after, confirmed)).isEqualTo(Outcome.WHOLE);
    return Outcome.WHOLE;
  }

  /**
   * Runs on the store's thread, as the text of a change does, so that no retry writes meanwhile.
   */
  private static void holdingStill(H2Store store, Runnable work) {
    var put =
        new Change.Put(
            "still",
            () -> {
              work.run();
              return "";
            });
    assertThat(catchThrowable(store.write(List.of(put))::join))
        .matches(fault -> fault == null || !(fault.getCause() instanceof Store.Incomplete));
    var unused = store.write(List.of(new Change.Erase("still")));
  }

  /** The power goes before the Nth sync, and only some of the blocks since the last one land. */
  Outcome powerCut() throws IOException {
    prepare();
    int checkpoints = length();
    var syncsLeft = new AtomicInteger(random.nextInt(2 * checkpoints));
    var chance = new Random(random.nextLong());
    var confirmedThen = new AtomicInteger(-1);
    byte[][] synced = {Files.readAllBytes(live.resolve(H2Store.FILE))};
    Predicate<Operation> watch =
        operation -> {
          if (operation == Operation.SYNC && confirmedThen.get() < 0) {
            crash();
            byte[] now = change(after.resolve(H2Store.FILE), bytes -> bytes);
            if (syncsLeft.getAndDecrement() == 0) {
              confirmedThen.set(confirmed);
              change(after.resolve(H2Store.FILE), bytes -> someBlocks(synced[0], now, chance));
            }
            synced[0] = now;
          }
          return false;
        };
    try (H2Store store = FlakyDisk.openStore(live, watch)) {
      play(store, checkpoints);
    }
    assertThat(confirmedThen.get()).isPositive();
    assertThat(open(after, confirmedThen.get())).isEqualTo(Outcome.WHOLE);
    return Outcome.WHOLE;
  }

  private static byte[] someBlocks(byte[] old, byte[] now, Random chance) {
    byte[] mixed =
        Arrays.copyOf(old, chance.nextBoolean() ? old.length : Math.max(old.length, now.length));
    for (int at = 0; at + BLOCK <= Math.min(mixed.length, now.length); at += BLOCK) {
      if (chance.nextInt(4) > 0) {
        System.arraycopy(now, at, mixed, at, BLOCK);
      }
    }
    return mixed;
  }

  /** The Nth snapshot throws. Its part must stay as it was, and all else be saved. */
  Outcome snapshotFails() throws IOException {
    prepare();
    H2Store store = FlakyDisk.openStore(live);
    play(store, length());
    Map<String, String> before = workload.last();
    List<Change> changes = workload.next();
    List<String> keys =
        List.copyOf(Maps.difference(workload.last(), before).entriesInCommon().keySet());
    List<String> written =
        workload.last().keySet().stream().filter(key -> !keys.contains(key)).toList();
    String key = written.get(random.nextInt(written.size()));
    changes.add(Change.failed(key, new StackOverflowError()));

    assertThat(catchThrowable(store.write(changes)::join))
        .hasCauseInstanceOf(Store.Incomplete.class);
    assertThat(store.unsaved()).containsOnlyKeys(Part.of(key));
    assertThat(catchThrowable(store::close))
        .hasMessageContaining(Part.of(key) + " could not be saved");

    var expected =
        new HashMap<>(Maps.filterKeys(workload.last(), other -> !Part.of(key).has(other)));
    boolean erasedFirst =
        changes.stream()
            .anyMatch(
                change -> change instanceof Change.Erase erase && key.startsWith(erase.prefix()));
    expected.putAll(erasedFirst ? Map.of() : Maps.filterKeys(before, Part.of(key)::has));
    workload.states.add(expected);
    return open(live, workload.states.size() - 1);
  }

  /** The file that a clean stop or a kill left is then damaged. */
  Outcome damaged(UnaryOperator<byte[]> damage) throws IOException {
    prepare();
    boolean killed = random.nextBoolean();
    try (H2Store store = FlakyDisk.openStore(live)) {
      play(store, length());
      if (killed) {
        crash();
      }
    }
    if (!killed) {
      crash();
    }
    change(after.resolve(H2Store.FILE), damage);
    return open(after, confirmed);
  }

  Outcome damagedBackup(UnaryOperator<byte[]> damage) throws IOException {
    prepare();
    Path backup = after.resolve("backup.gz");
    BackupFile.write(workload.last(), backup);
    change(backup, damage);
    byte[] database = Files.readAllBytes(live.resolve(H2Store.FILE));
    try (var replacement = new Replacement(live)) {
      replacement.install(BackupFile.entries(backup), "before-restore");
    } catch (IOException refusal) {
      assertThat(refusal)
          .hasMessageMatching("it (is damaged|is not a Crosswind backup|has format).*");
      assertThat(live.resolve(H2Store.FILE)).hasBinaryContent(database);
      return Outcome.REFUSED;
    }
    return open(live, confirmed);
  }

  byte[] cut(byte[] bytes) {
    int length = random.nextInt(bytes.length);
    return Arrays.copyOf(bytes, random.nextBoolean() ? length : length / BLOCK * BLOCK);
  }

  byte[] flip(byte[] bytes) {
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    return bytes;
  }

  /** Most of a database is padding and text, so this aims at what is neither. */
  byte[] flipOutsideText(byte[] bytes) {
    for (int flips = 0; flips < 3; ) {
      int at = random.nextInt(bytes.length);
      if (bytes[at] != 0 && "arch garnetnmo\nfd0123456789é".indexOf(bytes[at] & 0xff) < 0) {
        bytes[at] ^= (byte) (1 << random.nextInt(8));
        flips++;
      }
    }
    return bytes;
  }

  byte[] loseSector(byte[] bytes) {
    int size = random.nextBoolean() ? 512 : BLOCK;
    int at = random.nextInt(bytes.length / size) * size;
    byte[] other = new byte[size];
    if (random.nextBoolean()) {
      random.nextBytes(other);
    }
    System.arraycopy(other, 0, bytes, at, size);
    return bytes;
  }

  private static byte[] change(Path file, UnaryOperator<byte[]> change) {
    try {
      byte[] bytes = change.apply(Files.readAllBytes(file));
      Files.write(file, bytes);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * @param oldest the earliest state that a server may start from
   */
  private Outcome open(Path folder, int oldest) throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve(H2Store.FILE));
    try (H2Store store = FlakyDisk.openStore(folder)) {
      Map<String, Entry> found = all(store.entries(""));
      assertIsOneOf(workload.states.subList(oldest, workload.states.size()), found);
      assertThat(damaged(found)).isEmpty();
      // A game that is accepted must also go on working.
      store.write(List.of(new Change.Erase(""), Change.put("new", "text"))).join();
    } catch (DamagedGame | Migrations.TooNew refusal) {
      assertThat(refusal).hasMessageFindingMatch("run: crosswind re(store|pair) |from a newer");
      assertThat(folder.resolve(H2Store.FILE)).hasBinaryContent(before);
      // H2 may keep its lock on a file that it failed to open, until the process ends.
      Path copy = Files.createDirectories(folder.resolve("copy"));
      Files.write(copy.resolve(H2Store.FILE), before);
      Files.copy(folder.resolve(CheckpointFile.NAME), copy.resolve(CheckpointFile.NAME));
      return remains(copy);
    }
    try (H2Store store = FlakyDisk.openStore(folder)) {
      assertThat(store.read("").join()).isEqualTo(Map.of("new", "text"));
    }
    return Outcome.WHOLE;
  }

  private Outcome remains(Path folder) throws IOException {
    try (var replacement = new Replacement(folder)) {
      Replacement.Remains remains = replacement.remains();
      Map<String, Entry> found = all(remains.entries());
      assertIsOneOf(
          remains.earlier().isPresent()
              ? workload.states
              : workload.states.subList(confirmed, workload.states.size()),
          found);
      assertThat(remains.damaged()).containsExactlyElementsOf(damaged(found));
      return remains.earlier().isPresent() ? Outcome.EARLIER_STATE : Outcome.ENTRIES_DAMAGED;
    } catch (DamagedGame | Migrations.TooNew beyondRepair) {
      return Outcome.REFUSED;
    }
  }

  private static Map<String, Entry> all(Entries entries) throws IOException {
    var found = new TreeMap<String, Entry>();
    entries.forEach(entry -> found.put(entry.key(), entry));
    return found;
  }

  private static List<String> damaged(Map<String, Entry> found) {
    return found.values().stream().filter(Entry::isDamaged).map(Entry::key).toList();
  }

  private static void assertIsOneOf(List<Map<String, String>> states, Map<String, Entry> found) {
    assertThat(
            states.stream()
                .anyMatch(
                    state ->
                        state.keySet().equals(found.keySet())
                            && found.values().stream()
                                .allMatch(
                                    entry ->
                                        entry.isDamaged()
                                            || entry.text().equals(state.get(entry.key())))))
        .as("%s is one of %d states", found.get("world/clock"), states.size())
        .isTrue();
  }
}

package org.crosswind.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FailingDiskTest {
  @TempDir Path folder;

  private static List<Change> gift(int rubies) {
    return List.of(Change.put("giver", "" + (1000 - rubies)), Change.put("taker", "" + rubies));
  }

  /** What a server would find if this one were killed now. */
  private Map<String, String> afterACrash() throws IOException {
    Path copy = Files.createTempDirectory(folder, "crashed");
    Files.copy(folder.resolve(H2Store.FILE), copy.resolve(H2Store.FILE));
    try (var store = H2Store.open(copy)) {
      return store.read("").join();
    }
  }

  @Test
  void readsGoOnAndTheStoreCatchesUpByItself() throws IOException, InterruptedException {
    try (var store = H2Store.open(folder)) {
      store.write(List.of(Change.put("kept", "1"), Change.put("gone", "1"))).join();
    }
    try (var store = FlakyDisk.openStore(folder)) {
      FlakyDisk.failAfter(folder, 0);
      assertThatThrownBy(store.write(gift(4))::join).hasMessageContaining("No space left");
      assertThatThrownBy(store.write(List.of(new Change.Erase("gone")))::join)
          .hasCauseInstanceOf(IOException.class);

      var expected = Map.of("kept", "1", "giver", "996", "taker", "4");
      assertThat(store.failure()).contains("No space left on device");
      assertThat(store.lag()).isPositive();
      assertThatThrownBy(() -> H2Store.open(folder)).isInstanceOf(FolderLock.Taken.class);
      assertThat(store.read("").join()).isEqualTo(expected);
      assertThat(afterACrash()).containsOnlyKeys("kept", "gone");

      FlakyDisk.mend(folder);
      while (store.isFailing()) {
        Thread.sleep(10);
      }
      assertThat(store.lag()).isZero();
      assertThat(afterACrash()).isEqualTo(expected);
    }
  }

  /** The failures fall on the last checkpoints before a fold, on the fold, and after it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void whicheverWriteFailsNothingConfirmedIsLostAndNothingIsHalfDone(int goodWrites)
      throws IOException {
    int confirmed = 0;
    try (var store = FlakyDisk.openStore(folder)) {
      while (catchThrowable(store.write(gift(confirmed + 1))::join) == null) {
        if (++confirmed == Tables.MAX_JOURNAL_ROWS - 1) {
          FlakyDisk.failAfter(folder, goodWrites);
        }
      }
      Map<String, String> found = afterACrash();
      int taken = Integer.parseInt(found.get("taker"));
      assertThat(taken).isBetween(confirmed, confirmed + 1);
      assertThat(found).containsEntry("giver", "" + (1000 - taken));
      FlakyDisk.mend(folder);
    }
    assertThat(afterACrash()).containsEntry("taker", "" + (confirmed + 1));
  }

  @Test
  void writesBehindAStuckDiskAreMerged() {
    var queue = new WriteQueue(() -> {});
    var first = queue.add(List.of(Change.put("gone/1", ""), new Change.Erase("gone/")));
    for (int rubies = 0; rubies <= 100_000; rubies++) {
      assertThat(queue.add(gift(rubies))).isSameAs(first);
    }

    List<Change> waiting = queue.take().changes();
    var memory = new MemoryStore();
    memory.write(List.of(Change.put("gone/2", ""))).join();
    memory.write(waiting).join();
    assertThat(waiting).hasSizeLessThan(11_000);
    assertThat(memory.read("").join()).isEqualTo(Map.of("giver", "-99000", "taker", "100000"));
  }
}

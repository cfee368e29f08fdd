package org.crosswind.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.MemoryStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2StoreTest {
  @TempDir Path folder;

  @Test
  void whatWasWrittenIsThereAfterReopening() throws IOException {
    try (var store = H2Store.open(folder)) {
      store
          .write(
              List.of(
                  Change.put("a/1", "Zoë'); DROP TABLE saved; --"),
                  Change.put("a%/2", "other"),
                  Change.put("ab/1", "other"),
                  Change.put("a/2", "old")))
          .join();
      store
          .write(List.of(new Change.Erase("a/2"), Change.put("a/3", "x".repeat(2_000_000))))
          .join();
    }

    try (var store = H2Store.open(folder)) {
      assertThat(store.read("a/").join())
          .isEqualTo(Map.of("1", "Zoë'); DROP TABLE saved; --", "3", "x".repeat(2_000_000)));
    }
  }

  @Test
  void anyRunOfChangesEndsAsItDoesInMemory() throws IOException {
    var random = new Random(1);
    var memory = new MemoryStore();
    try (var store = H2Store.open(folder)) {
      for (int round = 0; round < 250; round++) {
        List<Change> changes =
            Stream.generate(
                    () ->
                        random.nextInt(5) == 0
                            ? new Change.Erase(random.nextInt(4) + "/")
                            : Change.put(
                                random.nextInt(4) + "/" + random.nextInt(3), "" + random.nextInt()))
                .limit(8)
                .toList();
        memory.write(changes).join();
        var unused = store.write(changes);

        assertThat(store.read("").join()).isEqualTo(memory.read("").join());
      }
    }
  }

  /** H2 must find its last chunk wherever that went, so the writes vary in size and number. */
  @Test
  void everyConfirmedWriteSurvivesACrash() throws IOException {
    var random = new Random(1);
    var memory = new MemoryStore();
    for (int life = 0; life < 25; life++) {
      Path now = folder.resolve("life" + life);
      Path next = Files.createDirectories(folder.resolve("life" + (life + 1)));
      boolean crashes = life % 3 > 0;
      try (var store = H2Store.open(now)) {
        assertThat(store.read("").join()).as("life %d", life).isEqualTo(memory.read("").join());
        for (int writes = random.nextInt(20); writes >= 0; writes--) {
          var changes =
              List.of(Change.put("" + random.nextInt(50), "x".repeat(random.nextInt(9000))));
          memory.write(changes).join();
          store.write(changes).join();
        }
        if (crashes) {
          store.keys("").join();
          Files.copy(now.resolve(H2Store.FILE), next.resolve(H2Store.FILE));
        }
      }
      if (!crashes) {
        Files.copy(now.resolve(H2Store.FILE), next.resolve(H2Store.FILE));
      }
    }
  }

  private void sql(String statement) throws SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("crosswind"));
        Statement sql = database.createStatement()) {
      sql.execute(statement);
    }
  }

  @Test
  void aWriteTooLargeForTheJournalGoesStraightToItsTable() throws IOException {
    String large = "x".repeat(9 << 20);
    try (var store = H2Store.open(folder)) {
      store.write(List.of(Change.put("a", "old"))).join();
      store.write(List.of(Change.put("a", large))).join();
    }
    try (var store = H2Store.open(folder)) {
      assertThat(store.keys("").join()).containsExactly("a");
      assertThat(store.read("a").join().get("")).hasSameSizeAs(large);
    }
  }

  @Test
  void aGameFromANewerVersionIsRefused() throws IOException, SQLException {
    H2Store.open(folder).close();
    sql("INSERT INTO migrations VALUES (99)");

    assertThatThrownBy(() -> H2Store.open(folder))
        .hasMessageContaining("format 99 from a newer Crosswind");
  }
}

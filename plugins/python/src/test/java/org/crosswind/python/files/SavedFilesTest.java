package org.crosswind.python.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.crosswind.game.saves.Change;
import org.crosswind.python.runtime.Interpreter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedFilesTest {
  @TempDir Path local;
  private final TreeMap<String, String> store = new TreeMap<>();

  /** Applies a checkpoint to the store, and returns the keys that could not be saved. */
  private List<String> checkpoint(SavedFiles saved) {
    var cut = new ArrayList<Change>();
    saved.collect(cut);
    var failed = new ArrayList<String>();
    for (Change change : cut) {
      if (change instanceof Change.Erase erase) {
        store.keySet().removeIf(key -> (SavedFiles.PREFIX + key).startsWith(erase.prefix()));
      } else if (change instanceof Change.Put put) {
        try {
          store.put(put.key().substring(SavedFiles.PREFIX.length()), put.text().get());
        } catch (IllegalStateException e) {
          failed.add(put.key());
        }
      }
    }
    return failed;
  }

  private void storeAsReleased(String language, String name, int block, byte[] bytes) {
    store.put(
        String.format(Locale.forLanguageTag(language), "%s|%05d", name, block),
        Base64.getEncoder().encodeToString(bytes));
  }

  private ScriptFiles files(SavedFiles saved) {
    return new ScriptFiles(new Folders(List.of(), local, local), saved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-EG", "fa-IR", "th-TH-u-nu-thai"})
  void blocksInALocalesOwnDigitsAreReadAndRenumbered(String language) {
    storeAsReleased(language, "bank", 0, new byte[SavedFiles.BLOCK]);
    storeAsReleased(language, "bank", 1, "100".getBytes(UTF_8));
    assertThat(store).doesNotContainKey("bank|00000");

    var saved = new SavedFiles(store);
    assertThat(saved.read("bank")).hasSize(SavedFiles.BLOCK + 3);
    checkpoint(saved);

    assertThat(store).containsOnlyKeys("bank|00000", "bank|00001");
    assertThat(new SavedFiles(store).read("bank")).isEqualTo(saved.read("bank"));
  }

  @Test
  void aFileThatWasSavedUnderTwoLocalesKeepsBothVersions() {
    storeAsReleased("ar-EG", "bank", 0, "100".getBytes(UTF_8));
    storeAsReleased("en", "bank", 0, "200".getBytes(UTF_8));
    checkpoint(new SavedFiles(store));

    var saved = new SavedFiles(store);
    assertThat(saved.read("bank")).asString(UTF_8).isEqualTo("200");
    assertThat(saved.read("other-locale/bank")).asString(UTF_8).isEqualTo("100");
    assertThat(store).hasSize(2);
  }

  @Test
  void anyRunOfWritesLoadsAgain() {
    var random = new Random(13);
    var saved = new SavedFiles(store);
    for (int round = 0; round < 100; round++) {
      byte[] bytes = new byte[random.nextInt(4) * SavedFiles.BLOCK + random.nextInt(2)];
      random.nextBytes(bytes);
      saved.write("a|é", bytes);
      checkpoint(saved);
      assertThat(new SavedFiles(store).read("a|é")).isEqualTo(bytes);
    }
  }

  @Test
  void filesTogetherHaveALimitButMayAlwaysShrink() throws IOException {
    ScriptFiles files = files(new SavedFiles(Map.of(), 1 << 20));
    files.write(local + "/a", new byte[700_000]);
    assertThatThrownBy(() -> files.write(local + "/b", new byte[700_000]))
        .hasMessageContaining("limit of 1 MB in all");
    files.remove(local + "/a");
    files.write(local + "/b", new byte[700_000]);

    storeAsReleased("en", "old", 0, new byte[20_000]);
    ScriptFiles overfull = files(new SavedFiles(store, 1000));
    overfull.write(local + "/old", new byte[20_000]);
    assertThatThrownBy(() -> overfull.write(local + "/old", new byte[20_001]))
        .isInstanceOf(IOException.class);
  }

  @Test
  void aDatabaseThatCannotBeSnapshottedIsReportedAndCostsNoOther()
      throws IOException, SQLException {
    Interpreter.startJython();
    var saved = new SavedFiles(store);
    ScriptFiles files = files(saved);
    try (var databases = new ScriptDatabases(files)) {
      ScriptConnection locked = databases.connect(local + "/locked.db");
      locked.runScript("CREATE TABLE t(a); BEGIN EXCLUSIVE");
      databases.connect(local + "/free.db").runScript("CREATE TABLE t(a)");
      files.write(local + "/notes", new byte[1]);

      for (int round = 0; round < 2; round++) {
        databases.collect(new ArrayList<>());
        assertThat(checkpoint(saved)).containsExactly("script/locked.db|00000");
      }
      assertThat(new SavedFiles(store).read("free.db")).isNotEmpty();
      assertThat(new SavedFiles(store).read("notes")).hasSize(1);

      databases.abandonTransactions();
      databases.collect(new ArrayList<>());
      assertThat(checkpoint(saved)).isEmpty();
      assertThat(new SavedFiles(store).read("locked.db")).isNotEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"DELETE", "WAL"})
  void aCheckpointInATransactionHasOnlyWhatIsCommitted(String journal)
      throws IOException, SQLException {
    Interpreter.startJython();
    var saved = new SavedFiles(store);
    try (var databases = new ScriptDatabases(files(saved))) {
      databases
          .connect(local + "/a.db")
          .runScript(
              "PRAGMA journal_mode = "
                  + journal
                  + "; CREATE TABLE t(a); INSERT INTO t VALUES (1); BEGIN; INSERT INTO t VALUES (2)");
      databases.collect(new ArrayList<>());
      checkpoint(saved);
    }
    try (var databases = new ScriptDatabases(files(new SavedFiles(store)))) {
      assertThat(Sqlite.number(databases.connect(local + "/a.db").open(), "SELECT sum(a) FROM t"))
          .isEqualTo(1);
    }
  }

  @Test
  void theWorkFolderOfAKilledServerIsRemoved() throws IOException {
    Path abandoned = Files.createDirectory(local.resolve("crosswind-sqlite-1-2"));
    Files.createFile(abandoned.resolve("lock"));
    Path unknown = Files.createDirectory(local.resolve("crosswind-sqlite-notes"));
    try (var first = new WorkFolder(local);
        var second = new WorkFolder(local)) {
      assertThat(first.exists() && second.exists()).isTrue();
    }
    assertThat(local.toFile().listFiles()).containsExactly(unknown.toFile());
  }
}

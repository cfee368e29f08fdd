package org.crosswind.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosswind.content.FileStamp;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a start makes of a folder that was tampered with while no server ran. */
class DamagedFolderTest {
  private static final Map<String, String> GAME =
      Map.of(
          "character/ada/belongings", "nrof 7777",
          "character/ada/sheet", "level 3",
          "character/bert/sheet", "level 4",
          "script/bank|00000", "balance 5555");

  @TempDir Path top;
  private Path folder;
  private Path file;

  @BeforeEach
  void save() throws IOException {
    folder = top.resolve("state");
    file = folder.resolve(H2Store.FILE);
    try (var store = H2Store.open(folder)) {
      store.write(Change.putAll("", GAME)).join();
    }
  }

  private void replace(String text, String other) throws IOException {
    assertThat(Files.readString(file, ISO_8859_1)).contains(text);
    Files.writeString(file, Files.readString(file, ISO_8859_1).replace(text, other), ISO_8859_1);
  }

  private void assertRefusedUntouched(String... words) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> H2Store.open(folder))
        .isInstanceOf(DamagedGame.class)
        .hasMessageContainingAll(words);
    assertThat(file).hasBinaryContent(before);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 100, 8192, 12_288})
  void aFileThatWasCutIsRefused(int length) throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));

    assertRefusedUntouched("crosswind restore");
    assertThatThrownBy(() -> H2Store.openToRead(folder)).isInstanceOf(DamagedGame.class);
  }

  @Test
  void aCutShowsWithoutTheCheckpointFileToo() throws IOException {
    try (var store = H2Store.open(folder)) {
      store.write(List.of(Change.put("late", "x".repeat(100_000)))).join();
    }
    Files.delete(folder.resolve(CheckpointFile.NAME));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));

    assertRefusedUntouched("crosswind restore");
  }

  @Test
  void aFileThatHasLostConfirmedCheckpointsIsRefused() throws IOException {
    byte[] old;
    try (var store = H2Store.open(folder)) {
      store.write(List.of(Change.put("late", "1"))).join();
      old = Files.readAllBytes(file);
      store.write(List.of(Change.put("late", "2"))).join();
    }
    Files.write(file, old);

    assertRefusedUntouched("ends at checkpoint 2 although 3 was saved", "crosswind repair");
  }

  @Test
  void aCopyFromWhenTheServerWasStoppedCanBePutBack() throws IOException {
    byte[] old = Files.readAllBytes(file);
    try (var store = H2Store.open(folder)) {
      store.write(List.of(Change.put("late", "1"))).join();
    }
    Files.write(file, old);

    try (var store = H2Store.open(folder)) {
      assertThat(store.read("").join()).isEqualTo(GAME);
    }
  }

  @Test
  void aMissingFileIsNoNewGame() throws IOException {
    Path backup = new BackupFolder(folder).rotate(Entries.of(GAME), 1).file();
    Files.delete(file);
    assertThatThrownBy(() -> H2Store.open(folder))
        .hasMessageContainingAll("is missing", "crosswind restore " + backup);

    Files.delete(folder.resolve(CheckpointFile.NAME));
    assertThatThrownBy(() -> H2Store.open(folder)).hasMessageContaining("is missing");
    assertThat(file).doesNotExist();
  }

  @Test
  void damageToWhatAllShareStopsTheStart() throws IOException {
    replace("5555", "1555");

    assertRefusedUntouched("the script file bank", "crosswind repair -local " + folder);
  }

  @Test
  void aDamagedCharacterStaysClosedUntilItIsReplaced() throws IOException {
    replace("7777", "3777");

    assertRefusedUntouched("the character ada", "crosswind repair");
    H2Store.openToMend(folder).close();

    for (int start = 0; start < 2; start++) {
      try (var store = H2Store.open(folder)) {
        assertThat(store.damaged()).containsExactly("character/ada/belongings");
        assertThatThrownBy(store.read("character/ada/")::join)
            .hasCauseInstanceOf(Store.Damaged.class);
        assertThat(store.read("character/bert/").join()).isEqualTo(Map.of("sheet", "level 4"));
      }
    }
    try (var store = H2Store.open(folder)) {
      store.write(List.of(new Change.Erase("character/ada/"))).join();
      assertThat(store.damaged()).isEmpty();
    }
  }

  @Test
  void aGarbledCheckpointFileCostsNothing() throws IOException {
    Files.writeString(folder.resolve(CheckpointFile.NAME), "9".repeat(60));

    try (var store = H2Store.open(folder)) {
      assertThat(store.read("").join()).isEqualTo(GAME);
    }
  }

  @Test
  void readingTouchesNothing() throws IOException {
    Map<Path, FileStamp> before = stamps();

    try (var store = H2Store.openToRead(folder)) {
      assertThat(store.entries("").under("")).isEqualTo(GAME);
    }

    assertThat(stamps()).isEqualTo(before);
  }

  private Map<Path, FileStamp> stamps() throws IOException {
    var stamps = new TreeMap<Path, FileStamp>();
    try (Stream<Path> files = Files.walk(folder)) {
      files.forEach(each -> stamps.put(each, FileStamp.of(each)));
    }
    return stamps;
  }

  @Test
  void onlyTheOwnerCanReadAnyOfIt() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
    try (var store = H2Store.open(folder)) {
      new BackupFolder(folder).rotate(store.entries(""), 1);
    }

    assertThat(stamps()).hasSize(6);
    for (Path each : stamps().keySet()) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
          .as("%s", each)
          .endsWith("------");
    }
  }
}

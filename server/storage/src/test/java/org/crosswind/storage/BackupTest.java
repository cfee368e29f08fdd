package org.crosswind.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.crosswind.game.saves.Change;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  @TempDir Path folder;

  private static Entries game(int day) {
    return Entries.of(Map.of("world/clock", "" + day));
  }

  private List<String> days() throws IOException {
    var days = new ArrayList<String>();
    for (Path backup : new BackupFolder(folder).automatic()) {
      BackupFile.entries(backup).forEach(entry -> days.add(entry.isDamaged() ? "?" : entry.text()));
    }
    return days;
  }

  @Test
  void aBackupIsOfOneMomentWhileCheckpointsGoOn() throws IOException {
    var moment = new TreeMap<String, String>();
    for (int square = 0; square < 1700; square++) {
      moment.put("map/hall//" + square + ",0", "old " + square);
    }
    try (var store = H2Store.open(folder)) {
      store.write(Change.putAll("", moment)).join();
    }
    try (var store = H2Store.open(folder)) {
      moment.put("map/hall//5,0", "in the journal");
      store.write(List.of(Change.put("map/hall//5,0", "in the journal"))).join();
      var read = new TreeMap<String, String>();

      store
          .entries("")
          .forEach(
              entry -> {
                read.put(entry.key(), entry.text());
                if (read.size() == 1) {
                  store.write(List.of(Change.put("large", "x".repeat(3 << 20)))).join();
                } else if (read.size() <= 2 * Tables.MAX_JOURNAL_ROWS) {
                  store.write(List.of(new Change.Erase("map/hall//" + read.size()))).join();
                }
              });

      assertThat(read).isEqualTo(moment);
      assertThat(store.keys("map/hall//199").join()).isEmpty();
    }
  }

  @Test
  void aBackupThatWasUnpackedAndChangedIsRefused() throws IOException {
    Path file = folder.resolve("backup.gz");
    BackupFile.write(Map.of("character/ada/belongings", "nrof 7777"), file);
    String plain;
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      plain = new String(in.readAllBytes(), ISO_8859_1);
    }
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(plain.replace("7777", "3777").getBytes(ISO_8859_1));
    }

    assertThatThrownBy(() -> BackupFile.read(file)).hasMessageContaining("damaged");
  }

  @Test
  void rotationKeepsTheNewestAndTouchesNothingElse() throws IOException {
    var backups = new BackupFolder(folder);
    Path manual = backups.fresh("crosswind");
    BackupFile.write(Map.of(), manual);
    Path renamed = Files.copy(manual, manual.resolveSibling("auto-000001-20200101-000000-keep.gz"));
    Path notes = Files.writeString(manual.resolveSibling("auto-notes.txt"), "mine");
    Path abandoned =
        Files.createFile(manual.resolveSibling("auto-000001-20200101-000000.gz.123.partial"));

    for (int day = 1; day <= 5; day++) {
      backups.rotate(game(day), 3);
    }

    assertThat(days()).containsExactly("5", "4", "3");
    assertThat(List.of(manual, renamed, notes)).allMatch(Files::exists);
    assertThat(abandoned).doesNotExist();
  }

  @Test
  void aBackupFromTheFutureIsStillTheOlder() throws IOException {
    var backups = new BackupFolder(folder);
    Path first = backups.rotate(game(1), 1).file();
    Files.move(first, first.resolveSibling("auto-000001-29990101-000000.gz"));

    backups.rotate(game(2), 1);

    assertThat(days()).containsExactly("2");
  }

  @Test
  void backupsThatFailOrAreOfADamagedGameDisplaceNoWholeOne() throws IOException {
    var backups = new BackupFolder(folder);
    backups.rotate(game(1), 2);
    backups.rotate(game(2), 2);

    Entries breaksOff =
        sink -> {
          game(3).forEach(sink);
          throw new IOException("Input/output error");
        };
    assertThatThrownBy(() -> backups.rotate(breaksOff, 2)).hasMessage("Input/output error");
    for (int day = 4; day <= 7; day++) {
      backups.rotate(sink -> sink.accept(new Entry("character/ada/sheet", null)), 2);
    }

    assertThat(days()).containsExactly("?", "?", "2", "1");
    assertThat(folder.resolve("backups").toFile().list()).hasSize(4);
  }
}

package org.crosswind.app.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crosswind.game.saves.Change;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.BackupFolder;
import org.crosswind.storage.H2Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class AutomaticBackupsTest {
  @TempDir Path folder;

  @Test
  void aFailureIsReportedAndThenBackupsRotate() throws IOException, InterruptedException {
    try (var store = H2Store.open(folder);
        var backups = new AutomaticBackups(store)) {
      store.write(List.of(Change.put("world/clock", "5"))).join();
      Path inTheWay = Files.createFile(folder.resolve("backups"));

      backups.start(folder, Duration.ofMillis(20), 2);
      while (backups.failure().isEmpty()) {
        Thread.sleep(10);
      }
      assertThat(backups.written()).isZero();
      Files.delete(inTheWay);
      while (backups.written() < 4) {
        Thread.sleep(10);
      }
      assertThat(backups.failure()).isEmpty();
    }

    assertThat(new BackupFolder(folder).automatic())
        .hasSize(2)
        .allSatisfy(
            file -> assertThat(BackupFile.read(file)).isEqualTo(Map.of("world/clock", "5")));
  }

  @ParameterizedTest
  @CsvSource({",1", "100,260", "360,1", "9000,1", "-60,1"})
  void theFirstWaitsForWhatIsLeftOfTheInterval(Integer ageOfTheLast, int minutes) {
    assertThat(
            AutomaticBackups.firstWait(
                Optional.ofNullable(ageOfTheLast).map(Duration::ofMinutes), Duration.ofHours(6)))
        .hasMinutes(minutes);
  }
}

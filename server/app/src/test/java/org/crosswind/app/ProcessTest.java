package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.crosswind.protocol.TestClient;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.H2Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a process of its own can show. */
class ProcessTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheWorld() {
    Trader.writeWorld(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "INT"})
  void aSignalSavesAndSaysGoodbye(String signal) throws IOException, InterruptedException {
    try (var server = new ServerProcess(folder);
        TestClient ada = server.play("Ada").goTo("/market")) {
      assertThat(
              Run.of(
                      "",
                      "--bind=127.0.0.1",
                      "--port=0",
                      "--data=" + RunningServer.PROJECT,
                      "--local=" + folder.resolve("state"))
                  .failed())
          .contains("another server is using it");
      ada.type("take 7 bead");

      server.signal(signal);

      ada.next("goodbye");
      assertThat(ada.messages)
          .anyMatch(message -> message.contains("shutting down. You have been saved"));
      assertThat(server.awaitExit()).isEqualTo(signal.equals("TERM") ? 143 : 130);
    }
    try (H2Store store = H2Store.open(folder.resolve("state"))) {
      assertThat(store.read("character/ada/belongings").join().get(""))
          .contains("arch bead\nnrof 7\n");
    }
  }

  @Test
  void aFailedLastSaveShowsInTheGoodbyeAndTheExitStatus() throws IOException, InterruptedException {
    try (var server = new ServerProcess(folder);
        TestClient ada = server.play("Ada").goTo("/market")) {
      assertThat(ada.type("save")).contains("Saved.");
      // The rescue file is smaller than this, and the database's chunks lie beyond it.
      server.limitFiles("8192");
      ada.type("take 7 bead");

      server.signal("TERM");

      ada.next("goodbye");
      assertThat(ada.messages)
          .anyMatch(message -> message.contains("The last save failed"))
          .noneMatch(message -> message.contains("You have been saved"));
      assertThat(server.awaitExit()).isEqualTo(1);
      assertThat(server.output()).contains("could not be saved", "crosswind restore");
    }
    assertThat(folder.resolve("tmp").toFile().listFiles((parent, name) -> name.contains("rescue")))
        .singleElement()
        .satisfies(
            rescue ->
                assertThat(BackupFile.read(rescue.toPath()).get("character/ada/belongings"))
                    .contains("arch bead\nnrof 7\n"));
  }

  @Test
  void aFullDiskWarnsDungeonMastersAndCatchesUp() throws IOException, InterruptedException {
    try (var server = new ServerProcess(folder);
        TestClient ada = server.play("Ada").goTo("/market")) {
      ada.type("dm");

      server.limitFiles("1");
      ada.type("take 7 bead");
      ada.until(
          () -> ada.messages.stream().anyMatch(message -> message.contains("has not been saved")));
      ada.type("take 2 bead");
      server.limitFiles("unlimited");
      ada.until(() -> ada.messages.stream().anyMatch(message -> message.contains("caught up")));
      assertThat(ada.type("save")).contains("Saved.");
    }
    try (H2Store store = H2Store.open(folder.resolve("state"))) {
      assertThat(store.read("character/ada/belongings").join().get(""))
          .contains("arch bead\nnrof 9\n");
    }
  }
}

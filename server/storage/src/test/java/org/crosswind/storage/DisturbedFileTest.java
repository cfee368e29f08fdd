package org.crosswind.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.crosswind.game.saves.Change;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Another program changes the database under a running server. */
@Timeout(120)
class DisturbedFileTest {
  @TempDir Path top;
  private Path folder;
  private Path file;
  private byte[] beforeTheLastFold;
  private H2Store store;

  @BeforeEach
  void play() throws IOException {
    folder = top.resolve("state");
    file = folder.resolve(H2Store.FILE);
    H2Store.open(folder).close();
    beforeTheLastFold = Files.readAllBytes(file);
    try (var first = H2Store.open(folder)) {
      first.write(List.of(Change.put("folded", "1"))).join();
    }
    store = H2Store.open(folder);
    store.write(List.of(Change.put("journal", "2"))).join();
  }

  private void assertNothingIsLost() throws IOException {
    store.write(List.of(Change.put("later", "3"))).join();
    assertThatThrownBy(() -> H2Store.open(folder)).isInstanceOf(FolderLock.Taken.class);
    store.close();
    try (var again = H2Store.open(folder)) {
      assertThat(again.read("").join())
          .isEqualTo(Map.of("folded", "1", "journal", "2", "later", "3"));
    }
  }

  @Test
  void aRemovedFileIsWrittenAgain() throws IOException {
    Files.delete(file);
    assertThat(store.read("folded").join()).containsValue("1");
    assertNothingIsLost();
  }

  @Test
  void soIsARemovedFolder() throws IOException {
    MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    assertNothingIsLost();
  }

  @Test
  void anIdleServerNoticesToo() throws IOException, InterruptedException {
    Files.delete(file);
    while (!Files.exists(file)) {
      Thread.sleep(10);
    }
    assertNothingIsLost();
  }

  @Test
  void aFileThatTookItsNameIsKept() throws IOException {
    Files.move(
        Files.write(top.resolve("copy"), beforeTheLastFold), file, StandardCopyOption.ATOMIC_MOVE);

    assertNothingIsLost();
    assertThat(folder.resolve("backups").toFile().listFiles())
        .singleElement()
        .satisfies(kept -> assertThat(kept).hasBinaryContent(beforeTheLastFold));
  }

  @Test
  void touchingItDoesNoHarm() throws IOException {
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    assertNothingIsLost();
  }

  @Test
  void overwritingItFailsEverySaveUntilARecentCopyIsBack()
      throws IOException, InterruptedException {
    byte[] recent = Files.readAllBytes(file);
    Files.write(file, beforeTheLastFold);

    assertThatThrownBy(store.write(List.of(Change.put("later", "3")))::join)
        .hasMessageContaining("was overwritten");
    assertThatThrownBy(store.read("folded")::join).hasMessageContaining("was overwritten");
    assertThat(file).hasBinaryContent(beforeTheLastFold);

    Files.write(file, recent);
    while (store.isFailing()) {
      Thread.sleep(10);
    }
    assertThat(store.read("later").join()).containsValue("3");
    assertNothingIsLost();
  }

  @Test
  void aServerThatStopsOnAnOverwrittenFileSaysSoAndLeavesItAlone() throws IOException {
    Files.write(file, beforeTheLastFold);

    assertThatThrownBy(store::close).hasMessageContaining("could not be saved");
    assertThat(file).hasBinaryContent(beforeTheLastFold);
  }
}

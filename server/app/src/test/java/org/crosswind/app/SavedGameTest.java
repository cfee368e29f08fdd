package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.H2Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A saved game of each format version must open whole. Each fixture is the database that a server
 * of that version left after Ada took 7 of the vault's 10 beads, left 2 on its unique floor and 1
 * in her own copy of the den, reached step 10 of the errand, and quit in the vault. From format 2
 * on her entries are still in the journal, as after a crash. The backups are of the same game.
 */
class SavedGameTest extends Served {
  private Path fixture(String name, String target, boolean unzip) throws IOException {
    try (InputStream raw = SavedGameTest.class.getResourceAsStream(name)) {
      new Folder(folder).write(target, (unzip ? new GZIPInputStream(raw) : raw).readAllBytes());
    }
    return folder.resolve(target);
  }

  private Path replaceTheGame(int version) throws IOException {
    server.close();
    MoreFiles.deleteRecursively(folder.resolve("state"), RecursiveDeleteOption.ALLOW_INSECURE);
    return fixture("format-" + version + ".mv.db.gz", "state/crosswind.mv.db", true);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void opensWhole(int version) throws IOException {
    Path database = replaceTheGame(version);
    byte[] before = Files.readAllBytes(database);

    assertThat(run("", "verify").succeeded()).contains("is whole", "Characters: 1.");
    assertThat(database).hasBinaryContent(before);
    assertIsWhole();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void itsBackupRestoresWhole(int version) throws IOException {
    server.close();

    run("", "restore", fixture("backup-" + version + ".gz", "old.gz", false).toString())
        .succeeded();

    assertIsWhole();
  }

  @Test
  void anUpgradeKeepsTheOldFile() throws IOException {
    byte[] before = Files.readAllBytes(replaceTheGame(2));

    H2Store.open(folder.resolve("state")).close();

    assertThat(folder.resolve("state/backups").toFile().listFiles())
        .singleElement()
        .satisfies(kept -> assertThat(kept).hasBinaryContent(before));
  }

  @ParameterizedTest
  @ValueSource(ints = {8192, 12_288, 20_480})
  void anOldGameThatWasCutIsNotUpgraded(int length) throws IOException {
    Path database = replaceTheGame(1);
    byte[] cut = Arrays.copyOf(Files.readAllBytes(database), length);
    Files.write(database, cut);

    assertThatThrownBy(() -> H2Store.open(folder.resolve("state"))).isInstanceOf(DamagedGame.class);
    assertThat(database).hasBinaryContent(cut);
  }

  private void assertIsWhole() throws IOException {
    map("vault", 1, 1, "", "arch tile;unique 1;end;arch bead;nrof 10;end");
    map("den", 1, 1, "", "");
    server = new RunningServer(folder);

    var client =
        server.connect(TestClient.MODERN).account("accountlogin", "Ada").enter("accountplay Ada");

    assertThat(client.stats).containsEntry(28, 5000L);
    assertThat(client.item(client.tag, "bead").count()).isEqualTo(4);
    assertThat(client.goTo("/vault").item(0, "bead").count()).isEqualTo(5);
    assertThat(client.goTo("~ada/den").item(0, "bead").count()).isEqualTo(1);
    assertThat(
            server.<Integer>ask(
                game -> game.quests.quests.step(game.core.roster.named("Ada"), "errand")))
        .isEqualTo(10);
  }
}

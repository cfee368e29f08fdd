package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.crosswind.content.Folder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A saved game of each format version must open whole. Each fixture is the database that a server
 * of that version left after Ada took 7 of the vault's 10 beads, left 2 on its unique floor and 1
 * in her own copy of the den, reached step 10 of the errand, and quit in the vault. In format 2 her
 * entries are still in the journal, as after a crash.
 */
class SavedGameTest extends Served {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void opensWhole(int version) throws IOException {
    server.close();
    try (InputStream fixture =
        new GZIPInputStream(
            SavedGameTest.class.getResourceAsStream("format-" + version + ".mv.db.gz"))) {
      new Folder(folder).write("state/crosswind.mv.db", fixture.readAllBytes());
    }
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

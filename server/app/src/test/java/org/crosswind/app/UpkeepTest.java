package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.crosswind.protocol.TestClient;
import org.crosswind.storage.H2Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpkeepTest extends Served {
  private String backup;

  /** Ada carries 7 beads and has 3 in her den when the backup is made. Then she loses them all. */
  private TestClient loseBeadsAfterABackup() {
    backup = folder.resolve("backup.gz").toString();
    map("den", 1, 1, "", "arch bead;nrof 10;end");
    TestClient ada = server.play("Ada").goTo("~ada/den");
    ada.type("take 7 bead");
    save(ada);
    assertThat(run("", "backup", backup).succeeded()).contains("Characters in it: 1");
    ada.type("take bead");
    ada.goTo(map("street", 1, 1, "", "")).type("drop bead");
    save(ada);
    return ada;
  }

  private void save(TestClient client) {
    client.type("run_stop");
    server.ask(
        game -> {
          game.core.checkpoints.take();
          return true;
        });
  }

  private static void quit(TestClient client) {
    client.exchange(
        "ncom " + TestClient.bytes(2, 999) + TestClient.bytes(4, 0) + "quit", "accountplayers");
  }

  private static int beads(TestClient client, int location) {
    return client.at(location).stream()
        .filter(item -> item.name().contains("bead"))
        .mapToInt(TestClient.Item::count)
        .sum();
  }

  @Test
  void oneCharacterComesBackWhileTheServerRuns() {
    TestClient ada = loseBeadsAfterABackup();
    assertThat(run("", "restore", backup, "--character=Ada").failed()).contains("Ada is playing");
    quit(ada);

    run("", "restore", backup, "--character=Ada").succeeded();

    ada = resume("Ada");
    assertThat(beads(ada, ada.tag)).isEqualTo(7);
    assertThat(beads(ada.goTo("~ada/den"), 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ada", "~ada/den"})
  void anApartmentComesBackThoughItIsLoaded(String which) {
    quit(loseBeadsAfterABackup());

    run("", "restore", backup, "--apartment=" + which).succeeded();

    TestClient ada = resume("Ada");
    assertThat(beads(ada, ada.tag)).isZero();
    assertThat(beads(ada.goTo("~ada/den"), 0)).isEqualTo(3);
  }

  @Test
  void anApartmentWithAVisitorIsLeftAlone() {
    quit(loseBeadsAfterABackup());
    server.play("Bert").goTo("~ada/den");

    assertThat(run("", "restore", backup, "--apartment=Ada").failed()).contains("Somebody is in");
  }

  @Test
  void everythingComesBackOverARuinedDatabase() throws IOException {
    loseBeadsAfterABackup();
    server.play("Bert");
    assertThat(run("", "restore", backup).failed()).contains("Stop it");
    server.close();
    Files.writeString(folder.resolve("state").resolve(H2Store.FILE), "ruin");

    run("", "restore", backup).succeeded();

    server = new RunningServer(folder);
    TestClient ada = resume("Ada");
    assertThat(beads(ada, ada.tag)).isEqualTo(7);
    assertThat(beads(ada, 0)).isEqualTo(3);
    assertThat(logIn("Bert", TestClient.PASSWORD)).startsWith("failure");
    assertThat(folder.resolve("state/backups").toFile().listFiles())
        .singleElement()
        .satisfies(kept -> assertThat(kept).hasContent("ruin"));
  }

  @Test
  void aDeletedAccountComesBackWithItsCharacter() {
    TestClient ada = loseBeadsAfterABackup();
    assertThat(run("", "account", "delete", "Ada").failed()).contains("--with-characters");
    assertThat(run("", "account", "delete", "Ada", "--with-characters").failed())
        .contains("is playing");
    quit(ada);
    run("", "account", "delete", "Ada", "--with-characters").succeeded();
    assertThat(logIn("Ada", TestClient.PASSWORD)).startsWith("failure");
    assertThat(run("", "restore", backup, "--apartment=Ada").failed()).contains("--character");
    TestClient lingering = ada;
    assertThatThrownBy(() -> lingering.create("Other"))
        .hasMessageContaining("That account is gone");

    run("", "restore", backup, "--character=Ada", "--apartment=Ada").succeeded();

    ada = resume("Ada");
    assertThat(List.of(beads(ada, ada.tag), beads(ada, 0))).containsExactly(7, 3);
  }

  @Test
  void badFilesAndNamesChangeNothing() throws IOException {
    quit(loseBeadsAfterABackup());
    byte[] bytes = Files.readAllBytes(Path.of(backup));
    Path cut = Files.write(folder.resolve("cut.gz"), Arrays.copyOf(bytes, bytes.length - 5));
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

    assertThat(run("", "restore", cut.toString(), "--character=Ada").failed()).contains("damaged");
    assertThat(run("", "restore", backup, "--character=Zed").failed()).contains("no character Zed");
    assertThat(run("", "restore", backup, "--character=../Ada").failed())
        .contains("starts with a letter");
    assertThat(run("", "restore", backup, "--apartment=Ada/cellar").failed())
        .contains("no private map");
    assertThat(run("", "backup", notes.toString()).failed()).contains("not a backup");
    assertThat(Run.of("", "backup", "--local=" + folder.resolve("none")).failed())
        .contains("no saved game");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void accountsAreMadeAndChangedWhileTheServerRuns() {
    quit(server.play("Ada"));

    run("first\r\n", "account", "create", "Bert").succeeded();
    assertThat(run("other\n", "account", "create", "BERT").failed()).contains("already");
    assertThat(logIn("Bert", "first")).startsWith("accountplayers");
    run("second\n", "account", "password", "bert").succeeded();
    run("", "account", "move", "Ada", "Bert").succeeded();

    assertThat(logIn("Bert", "first")).startsWith("failure");
    assertThat(logIn("Bert", "second")).contains("Ada");
    assertThat(run("", "account", "list").succeeded().lines())
        .containsExactly("ada: ", "bert: ada");
  }

  @Test
  void aLongPathIsNoObstacle() throws IOException {
    Path deep = folder.resolve("d".repeat(120));
    var other = new RunningServer(deep);
    try (other) {
      assertThat(Run.of("", "backup", "--json", "--local=" + deep.resolve("state")).succeeded())
          .contains("\"characters\": 0");
    }
  }
}

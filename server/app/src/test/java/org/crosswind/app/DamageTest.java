package org.crosswind.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosswind.protocol.TestClient;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.H2Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What an operator sees of a damaged game, and how it is mended. At the backup Ada has 7777 beads
 * and Bert none. Afterwards Bert takes 2222, and the server is stopped.
 */
class DamageTest extends Served {
  private Path database;
  private Path backup;

  @BeforeEach
  void play() throws IOException {
    database = folder.resolve("state").resolve(H2Store.FILE);
    String vault = map("vault", 1, 1, "", "arch tile;unique 1;end;arch bead;nrof 15554;end");
    TestClient ada = server.play("Ada").goTo(vault);
    TestClient bert = server.play("Bert").goTo(map("street", 1, 1, "", "arch bead;nrof 2222;end"));
    ada.type("take 7777 bead");
    ada.type("take 2222 bead");
    ada.goTo(map("yard", 1, 1, "", "")).type("drop 2222 bead");
    assertThat(ada.type("save")).contains("Saved.");
    run("", "backup").succeeded();
    backup = folder.resolve("state/backups").toFile().listFiles()[0].toPath();
    bert.type("take bead");
    server.close();
  }

  private void damage(String text, String other) throws IOException {
    String whole = Files.readString(database, ISO_8859_1);
    assertThat(whole).contains(text);
    Files.writeString(database, whole.replace(text, other), ISO_8859_1);
  }

  private int beads(String name) {
    TestClient client = resume(name);
    return client.at(client.tag).stream()
        .filter(item -> item.name().contains("bead"))
        .mapToInt(TestClient.Item::count)
        .sum();
  }

  @Test
  void aDamagedCharacterCostsThatCharacterOnly() throws IOException {
    damage("nrof 7777", "nrof 3777");
    backup = Files.move(backup, folder.resolve("elsewhere.gz"));
    assertThatThrownBy(() -> new RunningServer(folder))
        .hasMessageContainingAll("the character ada", "crosswind repair");
    assertThat(run("", "repair").succeeded()).contains("No backup has the character ada");
    server = new RunningServer(folder);

    assertThat(beads("Bert")).isEqualTo(2222);
    assertThatThrownBy(() -> resume("Ada")).hasMessageContaining("save is damaged");
    TestClient master = server.play("Cleo");
    master.type("dm");
    master.type("players");
    master.until(() -> master.messages.stream().anyMatch(line -> line.contains("Characters: 3")));
    assertThat(master.messages).anyMatch(line -> line.contains("damage to the character ada"));
    Run verified = run("", "verify");
    assertThat(verified.code()).isEqualTo(1);
    assertThat(verified.text())
        .contains("character/ada/belongings: it is damaged", "crosswind repair");

    run("", "restore", backup.toString(), "--character=Ada").succeeded();

    assertThat(beads("Ada")).isEqualTo(7777);
    assertThat(run("", "verify").succeeded()).contains("is whole", "Characters: 3.");
  }

  @Test
  void restoringTheCharacterMendsItToo() throws IOException {
    damage("nrof 7777", "nrof 3777");

    run("", "restore", backup.toString(), "--character=Ada").succeeded();

    server = new RunningServer(folder);
    assertThat(List.of(beads("Ada"), beads("Bert"))).containsExactly(7777, 2222);
  }

  @Test
  void aBackupOfADamagedGameReplacesNoOtherAndKeepsTheRest() throws IOException {
    damage("nrof 7777", "nrof 3777");
    byte[] good = Files.readAllBytes(backup);

    String said = run("", "backup", backup.toString()).failed();

    assertThat(said).contains("the character ada");
    assertThat(backup).hasBinaryContent(good);
    String rest = said.replaceFirst("(?s).*All the rest is in (\\S+)\\. .*", "$1");
    assertThat(run("", "restore", rest, "--character=Ada").failed()).contains("Use an older one");
    assertThat(run("", "restore", rest).succeeded())
        .contains("damage that it had to the character ada");
    server = new RunningServer(folder);
    assertThat(beads("Bert")).isEqualTo(2222);
    assertThatThrownBy(() -> resume("Ada")).hasMessageContaining("save is damaged");
  }

  @Test
  void repairTakesOnlyWhatIsDamagedFromTheBackup() throws IOException {
    damage("nrof 7777", "nrof 3777");
    damage("nrof 5555", "nrof 1555");
    assertThatThrownBy(() -> new RunningServer(folder))
        .hasMessageContainingAll("the character ada", "the map /vault", "crosswind repair");

    assertThat(run("", "repair").succeeded())
        .contains("Took the character ada from", "Took the entry 0,0 of the map /vault from");

    server = new RunningServer(folder);
    assertThat(beads("Ada")).isEqualTo(7777);
    assertThat(beads("Bert")).isEqualTo(2222);
    assertThat(resume("Bert").goTo("/vault").item(0, "bead").count()).isEqualTo(5555);
    assertThat(run("", "repair").failed()).contains("Stop it first");
    server.close();
    assertThat(run("", "repair").succeeded()).contains("nothing was changed");
  }

  @Test
  void withoutABackupRepairGivesUpOnlyWhatItIsTold() throws IOException {
    Files.delete(backup);
    damage("nrof 7777", "nrof 3777");
    damage("name Bert", "name Bart");
    damage("nrof 5555", "nrof 1555");
    byte[] before = Files.readAllBytes(database);

    assertThat(run("", "repair").failed()).contains("the map /vault", "--discard");
    assertThat(database).hasBinaryContent(before);
    assertThat(run("", "repair", "--discard").succeeded())
        .contains("Discarded the entry character/ada/belongings", "Discarded the character bert");

    server = new RunningServer(folder);
    assertThat(beads("Ada")).isZero();
    assertThat(run("", "account", "list").succeeded().lines())
        .containsExactly("ada: ada", "bert: ");
  }

  @Test
  void anExportNamesADamagedCharacterAndWritesTheOthers() throws IOException {
    damage("nrof 7777", "nrof 3777");

    Run export = run("", "export", folder.resolve("back").toString());

    assertThat(export.code()).isEqualTo(1);
    assertThat(export.text()).contains("the character ada is damaged");
    assertThat(folder.resolve("back/players/Bert/Bert.pl")).content().contains("nrof 2222");
  }

  @Test
  void verifyReadsToTheLastObject() throws IOException {
    Map<String, String> entries = BackupFile.read(backup);
    assertThat(run("", "verify", backup.toString(), "--json").succeeded())
        .contains("\"whole\": true", "\"characters\": 2", "\"entries\": " + entries.size());
    entries.put("character/ada/belongings", "arch bead\n".repeat(70) + "end\n".repeat(70));
    entries.put("map/vault//0,0", "arch tile\nend\narch bead\nnrof 5");
    entries.put("character/bert/sheet", "endplst\n");
    entries.put("script/bank|00000", "not base64");
    BackupFile.write(entries, backup);

    Run verified = run("", "verify", backup.toString());

    assertThat(verified.code()).isEqualTo(1);
    assertThat(verified.text())
        .contains(
            "character/ada/belongings:66: inventories nest deeper",
            "map/vault//0,0:3: 'arch bead' is never closed",
            "character/bert/sheet: expected the character's own object",
            "script/bank|00000: it is not base64",
            "has faults in 4 of its entries");
  }
}

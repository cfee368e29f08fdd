package org.crosswind.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crosswind.content.Folder;
import org.crosswind.content.text.Lines;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.protocol.TestClient;
import org.crosswind.world.GameTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwitchingTest extends Served {
  private Folder old;

  @BeforeEach
  void stopAndWriteTheOldState() throws IOException {
    server.close();
    map("vault", 1, 1, "", "arch tile;unique 1;end;arch bead;nrof 10;end");
    map("my_den", 1, 1, "", "");
    map("yard", 1, 1, "", "");
    new Folder(folder.resolve("data/maps/python"))
        .write(
            "events/init/audit.py",
            "import Crossfire\nCrossfire.RegisterCommand('audit', '/python/audit', 0)\n")
        .write(
            "audit.py",
            """
            import Crossfire, os, shelve
            home = Crossfire.LocalDirectory()
            for name in 'berkeley', 'gnu', 'dumb':
                shelf = shelve.open(os.path.join(home, name))
                ada = shelf['Ada']
                Crossfire.WhoAmI().Write(f"{name} {sorted(shelf.keys())} {ada['balance']} {ada['titles'][0]} {3 in ada['seen']} {len(shelf['long'])}")
            Crossfire.WhoAmI().Write('guest ' + open(os.path.join(home, 'datafiles/guests')).read())
            """);
    old = OldState.write(folder.resolve("old"));
  }

  private Run importOld(String... more) {
    return run(
        "",
        Stream.concat(Stream.of("import", old.root().toString(), "--replace"), Stream.of(more))
            .toArray(String[]::new));
  }

  private static Map<Path, String> contents(Path root) throws IOException {
    var all = new TreeMap<Path, String>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        all.put(file, Files.readString(file, ISO_8859_1));
      }
    }
    return all;
  }

  private void assertEverythingIsThere() throws IOException {
    server = new RunningServer(folder);
    TestClient ada = resume("Ada");
    assertThat(ada.stats).containsEntry(28, 5000L);
    assertThat(ada.item(ada.tag, "bead").count()).isEqualTo(4);
    assertThat(ada.goTo("/vault").item(0, "bead").count()).isEqualTo(5);
    assertThat(ada.goTo("~ada/my_den").item(0, "bead").count()).isEqualTo(3);
    assertThat(ada.goTo("/yard").item(0, "bead").count()).isEqualTo(8);
    assertThat(ada.type("quest list")).contains("An errand");
    assertThat(ada.type("hiscore")).contains("Ada", "the bold");
    assertThat(ada.type("audit"))
        .contains("guest Ada")
        .contains(
            Stream.of("berkeley", "gnu", "dumb")
                .map(
                    name ->
                        new String(
                            (name + " ['Ada', 'long'] 1250 Zoë True 5000").getBytes(UTF_8),
                            ISO_8859_1))
                .toList());
    assertThat(
            server.<String>ask(
                game -> game.core.roster.named("Ada").sheet().text("knowledge:1", "")))
        .isEqualTo("monster:crab");
    assertThat(server.<String>ask(game -> game.core.roster.named("Ada").bed().path()))
        .isEqualTo("~ada/my_den");
    assertThat(
            server.<Set<String>>ask(game -> game.characters.accounts.banishments().all().keySet()))
        .containsExactly("192.0.2.7");
    assertThat(server.<Long>ask(game -> game.core.clock.ticks()))
        .isGreaterThanOrEqualTo(1234L * GameTime.TICKS_PER_HOUR);
  }

  @Test
  void everyKindOfStateArrivesAndTheOriginalsAreUntouched() throws IOException {
    Map<Path, String> before = contents(old.root());

    assertThat(importOld().succeeded()).contains("accounts (1): Ada", "Not taken: nothing");

    assertEverythingIsThere();
    assertThat(contents(old.root())).isEqualTo(before);
  }

  @Test
  void anExportHoldsAllThatWasImported() throws IOException {
    importOld().succeeded();
    run("", "export", folder.resolve("back").toString()).succeeded();
    assertThat(folder.resolve("back/highscore")).content().contains(":Vault:20:5:3");
    MoreFiles.deleteRecursively(folder.resolve("state"), RecursiveDeleteOption.ALLOW_INSECURE);

    run("", "import", folder.resolve("back").toString()).succeeded();

    assertEverythingIsThere();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {OldState.DES, OldState.MD5, OldState.SHA256, OldState.SHA512, TestClient.PASSWORD})
  void anOldPasswordWorksAndIsUpgraded(String stored) throws IOException {
    old.write("accounts", "Ada:" + stored + ":0:Ada;:0:\n")
        .write("players/Ada/Ada.pl", OldState.character("Ada", stored));
    importOld().succeeded();
    server = new RunningServer(folder);

    assertThat(logIn("Ada", "wrong")).startsWith("failure");
    assertThat(logIn("Ada", stored + " ")).startsWith("failure");
    assertThat(logIn("Ada", "sesame")).startsWith("accountplayers");

    assertThat(
            server
                .ask(game -> game.core.outside.store().read("account/ada/password"))
                .join()
                .get(""))
        .startsWith("$argon2id$");
    assertThat(logIn("Ada", "sesame")).startsWith("accountplayers");
  }

  @Test
  void anExportGivesAnUpgradedAccountANewPasswordOrItsOldOne() throws IOException {
    importOld().succeeded();
    run("fresh\n", "account", "password", "ada").succeeded();

    run("", "export", folder.resolve("new").toString()).succeeded();
    run("", "export", folder.resolve("kept").toString(), "--old-passwords=" + old.root())
        .succeeded();

    String password =
        Lines.words(Files.readString(folder.resolve("new/crosswind-passwords.txt"))).get(2);
    String hash =
        Splitter.on(':').splitToList(Files.readString(folder.resolve("new/accounts"))).get(1);
    assertThat(new Passwords(Runnable::run, 8).matches(password, hash).join()).isTrue();
    assertThat(folder.resolve("kept/accounts")).content().contains(OldState.DES);
    assertThat(run("", "export", folder.resolve("new").toString()).failed())
        .contains("not an empty folder");
  }

  @Test
  void whatCannotBeTakenIsNamedAndTheRestArrives() {
    old.write(
            "players/Bert/Bert.pl",
            OldState.character("Bert", OldState.DES).replace("endplst\n", ""))
        .write(
            "players/Cleo/Cleo.pl",
            OldState.character("Cleo", OldState.DES).replace("islander", "elf"))
        .write("clockdata", "noon");

    assertThat(importOld().failed())
        .contains(
            "characters (1): Ada",
            "Bert.pl:",
            "'endplst' is missing",
            "no race 'elf'",
            "clockdata:1: 'noon' is not a whole number");
  }

  @Test
  void aSecondImportBringsNothingBack() throws IOException {
    importOld("--dry-run").succeeded();
    assertThat(run("", "account", "list").succeeded()).contains("no accounts");
    importOld().succeeded();
    run("", "account", "delete", "ada", "--with-characters").succeeded();

    assertThat(importOld().succeeded()).contains("Taken: nothing");

    assertThat(run("", "account", "list").succeeded()).contains("no accounts");
  }

  @Test
  void aServerImportsItsOwnFolderOnce() throws IOException, InterruptedException {
    MoreFiles.deleteRecursively(folder.resolve("state"), RecursiveDeleteOption.ALLOW_INSECURE);
    OldState.write(folder.resolve("state"));
    for (boolean first : List.of(true, false)) {
      try (var process = new ServerProcess(folder);
          TestClient client = process.connect()) {
        client.account("accountlogin", "Ada");
        assertThat(process.output().contains("Imported the C server's state")).isEqualTo(first);
      }
    }
  }

  @Test
  void aServerOnTheWrongWorldImportsNothing() throws IOException {
    OldState.write(folder.resolve("state"))
        .write(
            "players/Ada/Ada.pl",
            OldState.character("Ada", OldState.DES).replace("islander", "elf"));

    assertThat(run("", "--bind=127.0.0.1", "--port=0").failed())
        .contains("no race 'elf'", "--stock");

    assertThat(run("", "account", "list").succeeded()).contains("no accounts");
  }
}

package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;
import org.junit.jupiter.api.Test;

/** Every name that the C server allows is imported, played, saved and exported. */
class OldNamesTest extends Served {
  private static final List<String> NAMES =
      List.of(
          "Sir  Robin",
          "7of9",
          "Dr. No.",
          "Ada.tmp",
          "Bea #1 @home",
          "x !\"#$%&()*+,-.<=>?@\\]^_`{|}~",
          "y%s%n{}",
          "L".repeat(48));

  @Test
  void theyComeAndGoWithTheirHomesAndScores() throws IOException {
    server.close();
    map("vault", 1, 1, "", "");
    map("my_den", 1, 1, "", "");
    var old = new Folder(folder.resolve("old"));
    var accounts = new StringBuilder();
    var scores = new StringBuilder();
    for (String name : NAMES) {
      accounts.append(name + ":" + OldState.DES + ":0:" + name + ";:0:\n");
      scores.append(name + ":the bold:5000:left:Vault:20:5:3\n");
      old.write("players/" + name + "/" + name + ".pl", OldState.character(name, OldState.DES))
          .write(
              "players/" + name + "/_my_den",
              "arch map;width 1;height 1;end;arch tile;end;arch bead;nrof 3;end;"
                  .replace(';', '\n'));
    }
    old.write("accounts", accounts.toString()).write("highscore", scores.toString());

    assertThat(run("", "import", old.root().toString(), "--replace").succeeded())
        .contains("accounts (8)", "characters (8)", "Not taken: nothing");

    server = new RunningServer(folder);
    for (String name : NAMES) {
      TestClient client = resume(name);
      assertThat(client.type("hiscore")).contains(name);
      server.ask(
          game -> {
            var player = game.core.roster.named(name);
            game.core.travel.send(player, player.bed(), "closed", () -> {});
            return player;
          });
      client.until(
          () -> !client.at(0).stream().filter(item -> item.count() == 3).toList().isEmpty());
      client.type("take 2 bead");
    }
    server.close();

    run("", "export", folder.resolve("back").toString()).succeeded();

    for (String name : NAMES) {
      assertThat(folder.resolve("back/players/" + name + "/" + name + ".pl"))
          .content()
          .contains("name " + name + "\n", "savebed_map ~" + name + "/_my_den\n", "nrof 6\n");
      assertThat(folder.resolve("back/players/" + name + "/_my_den"))
          .content()
          .contains("arch bead")
          .doesNotContain("nrof 3");
      assertThat(folder.resolve("back/accounts")).content().contains(":" + name + ":");
    }
  }
}

package org.crosswind.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosswind.content.Folder;

/** A C server's state folder for the bundled world. The hashes are glibc's, of "sesame". */
final class OldState {
  static final String DES = "abnqrLigH.z/s";
  static final String MD5 = "$1$salt$8Xwa0TWrZYGxXErSABfgK1";
  static final String SHA256 = "$5$salt$OxrE/YB.T.kfQ1.N18zgYj6WnkiUTfkNCacavC5DfVC";
  static final String SHA512 =
      "$6$salt$14r3nF05sTyFT6Az9BZiefcxxdriB1dtvMNuQlud3vnILbBU4O2UmqOCZ7Uvskulee0.2lRLq3wyq7GYJOdU80";

  private OldState() {}

  static Folder write(Path root) throws IOException {
    var state = new Folder(root);
    state.write("accounts", "# a comment\nAda:" + DES + ":1700000000:Ada;:1600000000:\n");
    Map.of(
            "players/Ada/Ada.pl", character("Ada", DES),
            "players/Ada/Ada.quest", "quest errand;state 10;completed 0;end_quest;",
            "players/Ada/Ada.knowledge", "monster:crab;",
            "players/Ada/_my_den",
                "arch map;width 1;height 1;unique 1;end;arch tile;end;arch bead;nrof 3;end;",
            "unique-items/vault.v00", "arch tile;unique 1;end;arch bead;nrof 5;end;",
            "maps/yard", "arch map;width 1;height 1;end;arch bead;nrof 8;end;",
            "highscore", "Ada:the bold:5000:left:Vault:20:5:3;",
            "banish_file", "# rude;*@192.0.2.7;",
            "clockdata", "1234",
            "datafiles/guests", "Ada;")
        .forEach((name, text) -> state.write(name, text.replace(';', '\n')));
    for (String shelf : List.of("berkeley.db", "gnu", "dumb.dat", "dumb.dir")) {
      try (InputStream in = OldState.class.getResourceAsStream("shelves/" + shelf)) {
        state.write(shelf, in.readAllBytes());
      }
    }
    return state;
  }

  static String character(String name, String password) {
    return ("password "
            + password
            + ";title the bold;bowtype 1;pickup 0;map /vault;savebed_map ~"
            + name
            + "/_my_den;bed_x 0;bed_y 0;"
            + "Str 15;Dex 12;Con 12;Int 12;Wis 12;Pow 12;Cha 12;lev_array 1;9;6;3;endplst;"
            + "arch islander;name "
            + name
            + ";exp 5000;hp 9;food 900;arch bead;nrof 4;end;end;")
        .replace(';', '\n');
  }
}

package org.crosswind.app;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Folder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a running server, and a few things for its maps. */
abstract class Served {
  private static final String THINGS =
      """
      Object tile\nface tile.111\nis_floor 1\nno_pick 1\nend
      Object block\nface block.111\nno_pick 1\nmove_block all\nblocksview 1\nend
      Object bead\nface bead.111\nnrof 1\nweight 10\nend
      Object hall\nface hall.x11\nno_pick 1\nend\nMore\nObject hall_2\nface hall.x11\nno_pick 1\nx 3\nend
      """;

  @TempDir Path folder;
  RunningServer server;

  @BeforeEach
  void start() throws IOException {
    new Folder(folder.resolve("data"))
        .write("things.arc", THINGS)
        .write(
            "errand.quests",
            "quest errand;title An errand;step 10;description;Fetch it.;end_description;end_step;step 20;finishes_quest;description;Fetched.;end_description;end_step;end_quest"
                .replace(';', '\n'))
        .pictures("tile.111", "block.111", "bead.111", "hall.x11");
    server = new RunningServer(folder);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /**
   * Starts the server again with a file of its configuration. Lines are separated by semicolons.
   */
  void restartWith(String file, String lines) throws IOException {
    server.close();
    new Folder(folder).write("conf/" + file, lines.replace(';', '\n'));
    server = new RunningServer(folder);
  }

  /** Runs a subcommand on the server's world and state. */
  Run run(String typed, String... arguments) {
    return Run.of(
        typed,
        Stream.concat(
                Stream.of(arguments),
                Stream.of(
                    "--data=" + RunningServer.PROJECT,
                    "--data=" + folder.resolve("data"),
                    "--local=" + folder.resolve("state")))
            .toArray(String[]::new));
  }

  String logIn(String account, String password) {
    try (var client = new TestClient(server.port(), TestClient.MODERN)) {
      return client.exchange(
          "accountlogin " + TestClient.prefixed(account) + TestClient.prefixed(password),
          "accountplayers",
          "failure");
    }
  }

  TestClient resume(String name) {
    return server
        .connect(TestClient.MODERN)
        .account("accountlogin", name)
        .enter("accountplay " + name);
  }

  /** Writes a floored map whose entrance is at 0,0. Lines are separated by semicolons. */
  String map(String name, int width, int height, String header, String objects) {
    String floor =
        IntStream.range(0, width * height)
            .mapToObj(i -> "arch tile;x " + i % width + ";y " + i / width + ";end;")
            .collect(joining());
    new Folder(folder)
        .write(
            "data/maps/" + name,
            ("arch map;width "
                    + width
                    + ";height "
                    + height
                    + ";"
                    + header
                    + ";end;"
                    + floor
                    + objects)
                .replace(';', '\n'));
    return "/" + name;
  }
}

package org.crosswind.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;
import org.crosswind.protocol.TestWorld;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with a running server, and a few things for its maps. */
abstract class Served {
  @TempDir Path folder;
  RunningServer server;

  @BeforeEach
  void start() throws IOException {
    new TestWorld(folder).writeThings();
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
      return client.logIn(account, password);
    }
  }

  TestClient resume(String name) {
    return server
        .connect(TestClient.MODERN)
        .account("accountlogin", name)
        .enter("accountplay " + name);
  }

  String map(String name, int width, int height, String header, String objects) {
    return new TestWorld(folder).map(name, width, height, header, objects);
  }
}

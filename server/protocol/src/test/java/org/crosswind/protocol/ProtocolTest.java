package org.crosswind.protocol;

import java.nio.file.Path;
import org.crosswind.game.Game;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test with a {@link TestServer} on the bundled world, and a few things for its maps. */
@Staged
@Bundled(props = false)
abstract class ProtocolTest {
  Stage stage;
  Path folder;
  TestServer server;

  @BeforeEach
  void start(Stage given) {
    stage = given;
    folder = stage.folder();
    new TestWorld(folder).writeThings();
    server = new TestServer(stage);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  Game game() {
    return stage.game();
  }

  /** Starts the game again with a file of its configuration. Lines are separated by semicolons. */
  void restartWith(String file, String lines) {
    server.close();
    stage.config(file, lines.replace(';', '\n'));
  }

  String logIn(String account, String password) {
    try (var client = server.connect(TestClient.MODERN)) {
      return client.logIn(account, password);
    }
  }

  String map(String name, int width, int height, String header, String objects) {
    return new TestWorld(folder).map(name, width, height, header, objects);
  }
}

package org.crosswind.protocol;

import static org.crosswind.protocol.Bytes.bytes;

import java.util.List;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/**
 * A test of the exact bytes of packets, on the stage's props. The layouts are those of Crossfire's
 * protocol handbook, and the numbers of flags and stats those of its newclient.h.
 */
@Staged
abstract class PacketTest {
  Stage stage;
  TestServer server;
  TestClient client;

  @BeforeEach
  void start(Stage given) {
    stage = given;
    server = new TestServer(stage);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** Adds a file of content. Lines are separated by semicolons. */
  void content(String ending, String lines) {
    stage.content(ending, lines.replace(';', '\n') + "\n");
  }

  /** Ada, with 12 in every stat, on an empty map. Her client sees 9x9 squares and has a cache. */
  void play(String options) {
    client =
        server
            .connect("loginmethod 2 tick 1 facecache 1 mapsize 9x9 " + options)
            .account("accountnew", "Ada")
            .create("Ada");
    after(() -> {});
  }

  Player player() {
    return stage.core().roster.named("Ada");
  }

  GameObject body() {
    return player().body();
  }

  GameObject give(String archetype, String... fields) {
    GameObject item = stage.create(archetype, fields);
    body().inventory().addApart(item);
    return item;
  }

  int face(String name) {
    return stage.core().content.faces().find(name).number();
  }

  /** The packets that come during the action and in the tick after it. */
  List<String> after(Runnable action) {
    int before = client.packets.size();
    action.run();
    server.tick();
    String tick = bytes("tick <%08x>", stage.core().clock.ticks());
    client.until(() -> client.tick.equals(tick));
    return List.copyOf(client.packets.subList(before, client.packets.size()));
  }

  /** The same, but only those whose command matches the pattern. */
  List<String> sent(String commands, Runnable action) {
    return only(commands, after(action));
  }

  static List<String> only(String commands, List<String> packets) {
    return packets.stream()
        .filter(packet -> packet.matches("(?s)(" + commands + ")( .*)?"))
        .toList();
  }
}

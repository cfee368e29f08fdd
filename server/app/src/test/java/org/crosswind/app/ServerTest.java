package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.crosswind.protocol.BrowserClient;
import org.crosswind.protocol.TestClient;
import org.junit.jupiter.api.Test;

/** The server opens its ports, and stops in good order. */
class ServerTest extends Served {
  @Test
  void bothPortsGreetWithTheServersName() {
    assertThat(server.connect("tick 1").packets.get(0)).startsWith("version 1023 1029 Crosswind");
    assertThat(new BrowserClient(server.listenForBrowsers()).next())
        .startsWith("version 1023 1029 Crosswind");
  }

  @Test
  void aShutdownSavesAndSaysGoodbye() throws IOException {
    var client = server.play("Ada").goTo(map("m", 1, 1, "", "arch bead;nrof 7;end"));
    client.type("take bead");

    server.stop();
    assertThat(client.next("goodbye")).isEqualTo("goodbye ");

    server = new RunningServer(folder);
    client =
        server.connect(TestClient.MODERN).account("accountlogin", "Ada").enter("accountplay Ada");
    assertThat(client.item(client.tag, "bead").count()).isEqualTo(7);
  }

  @Test
  void aDungeonMasterCanStopTheServer() {
    var client = server.play("Ada");
    client.type("dm");

    client.exchange("ncom \0\0\0\0\0\0shutdown now", "goodbye");

    client.untilClosed();
  }
}

package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the log of a server process holds, and how it is rotated. */
class LogTest {
  @TempDir Path folder;

  private Path log() {
    return folder.resolve("log");
  }

  private ServerProcess start(String... environment) throws IOException {
    return new ServerProcess(folder, List.of(environment), List.of("-log", log().toString()));
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int tries = 0; !condition.call(); tries++) {
      assertThat(tries).as("times looked in vain").isLessThan(6000);
      Thread.sleep(20);
    }
  }

  private void awaitLine(Path file, String text) throws Exception {
    await(() -> Files.exists(file) && new String(Files.readAllBytes(file), UTF_8).contains(text));
  }

  @Test
  void aHangupOpensTheLogAgainOrKeepsTheOldOne() throws Exception {
    try (ServerProcess server = start("--default-signal=HUP");
        TestClient ada = server.play("Ada")) {
      Path rotated = Files.move(log(), folder.resolve("log.1"));
      Files.createDirectory(log());
      server.signal("HUP");
      awaitLine(rotated, "Cannot open the log again");

      Files.delete(log());
      server.signal("HUP");
      awaitLine(log(), "opened again");
      server.play("Bea").close();

      assertThat(log()).content().contains("Bea enters").doesNotContain("Ada enters");
      assertThat(rotated).content().contains("Ada enters").doesNotContain("Bea");
      assertThat(ada.type("save")).contains("Saved.");
    }
  }

  @Test
  void aServerThatIgnoresHangupsStillFollowsARotation() throws Exception {
    try (ServerProcess server = start("--ignore-signal=HUP")) {
      server.play("Ada").close();
      Files.move(log(), folder.resolve("log.1"));
      server.play("Bea").close();

      assertThat(log()).content().contains("Bea enters").doesNotContain("Ada enters");
    }
  }

  @Test
  void withoutALogFileAHangupDoesNothingAndTheLogIgnoresTheLocale() throws Exception {
    new Folder(folder).write("conf/ban_file", "Ada@café\n");
    List<String> environment =
        List.of(
            "--default-signal=HUP",
            "LC_ALL=C",
            "JAVA_TOOL_OPTIONS=-Duser.language=ar -Duser.country=EG");
    try (var server = new ServerProcess(folder, environment, List.of());
        TestClient ada = server.play("Ada")) {
      server.signal("HUP");

      server.play("Bea").close();
      assertThat(ada.type("save")).contains("Saved.");
      assertThat(server.output())
          .containsPattern("(?m)^2\\d{3}-\\d\\d-\\d\\d .*ban_file:1: warning: 'café' can match");
    }
  }

  @Test
  void aBadBanIsLoggedAtTheStartAndAgainAfterAnEdit() throws Exception {
    new Folder(folder).write("conf/ban_file", "nobody\n");
    try (ServerProcess server = start()) {
      server.play("Ada").close();
      new Folder(folder).write("conf/ban_file", "# mended\n*@10.1.*\n");
      server.play("Bea").close();

      assertThat(Files.readString(log()))
          .containsOnlyOnce("ban_file:1: ")
          .containsOnlyOnce("ban_file:2: ");
    }
  }

  @Test
  void everyFailureOfAMetaserverIsOneShortLine() throws Exception {
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String address = "http://127.0.0.1:" + mock.getAddress().getPort();
    var listing = new StringBuilder("metaserver2_notification on\nlocalhostname on.example\n");
    answer(mock, "/takes", 200, "\n");
    answer(mock, "/refuses", 200, "Wrong host {} %s.\r\n\u001b[31mMend it.\n");
    answer(mock, "/rambles", 200, "blah ".repeat(1_000_000));
    answer(mock, "/broken", 503, "Down for repairs.");
    for (String path : List.of("/takes", "/refuses", "/rambles", "/broken")) {
      listing.append("metaserver2_server " + address + path + "\n");
    }
    listing.append("metaserver2_server http://127.0.0.1:99999/last\n");
    new Folder(folder).write("conf/metaserver2", listing.toString());
    mock.start();
    try (ServerProcess server = start()) {
      server.connect().close();
      awaitLine(log(), "/last, and will keep trying");

      assertThat(Files.readString(log()))
          .doesNotContain("/takes")
          .contains(
              "/refuses, and will keep trying: it answered: Wrong host {} %s. ?[31mMend it.\n")
          .containsPattern("/rambles, .*: it answered: (blah ){160}\\.\\.\\.\n")
          .contains(
              "/broken, and will keep trying: it answered with status 503: Down for repairs.");
    } finally {
      mock.stop(0);
    }
  }

  private static void answer(HttpServer mock, String path, int status, String body) {
    mock.createContext(
        path,
        exchange -> {
          try (exchange) {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
          }
        });
  }
}

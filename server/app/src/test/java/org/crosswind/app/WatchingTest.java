package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.crosswind.content.Folder;
import org.crosswind.protocol.TestClient;
import org.junit.jupiter.api.Test;

class WatchingTest extends Served {
  private final HttpClient http =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private HttpResponse<String> get(int port, String path) {
    return http.sendAsync(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString())
        .join();
  }

  private static void passASecond(TestClient client) {

    IntStream.range(0, 9).forEach(i -> client.type("run_stop"));
  }

  @Test
  void thePagesShowTheGame() {
    int port = server.serveStatus();
    server.play("Ada");
    TestClient hidden = server.play("Bert");
    hidden.type("dmhide");
    passASecond(hidden);

    assertThat(get(port, "/health").body()).isEqualTo("ok\n");
    assertThat(get(port, "/other").statusCode()).isEqualTo(404);
    JsonObject game =
        JsonParser.parseString(get(port, "/status").body())
            .getAsJsonObject()
            .getAsJsonObject("game");
    assertThat(game.get("players")).hasToString("[\"Ada\"]");
    assertThat(game.getAsJsonObject("phaseSeconds").get("players").getAsDouble()).isPositive();
    assertThat(get(port, "/metrics").body().lines())
        .contains(
            "crosswind_players 1",
            "crosswind_connections 2",
            "crosswind_saving_fails 0",
            "# TYPE crosswind_script_seconds_total counter")
        .anyMatch(line -> line.matches("crosswind_maps [1-9]\\d*"))
        .anyMatch(line -> line.startsWith("crosswind_checkpoint_lag_seconds "))
        .allMatch(
            line ->
                line.matches(
                    "# (HELP|TYPE) crosswind_\\w+ .+|crosswind_\\w+(\\{phase=\"\\w+\"})? [\\d.E-]+"));
  }

  @Test
  void aStuckGameIsUnhealthy() {
    int port = server.serveStatus();

    HttpResponse<String> health =
        server.ask(
            game -> {
              Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(5100));
              return get(port, "/health");
            });

    assertThat(health.statusCode()).isEqualTo(503);
    assertThat(health.body()).contains("No tick has ended");
  }

  @Test
  void aSlowTickIsLoggedWithItsScript() throws IOException {
    new Folder(folder.resolve("data/maps/python"))
        .write("dawdle.py", "import time\nend = time.time() + 0.4\nwhile time.time() < end: pass\n")
        .write(
            "events/init/dawdle.py",
            "import Crossfire\nCrossfire.RegisterCommand('dawdle', '/python/dawdle', 0)\n");
    restartWith("settings", "");
    TestClient ada = server.play("Ada");
    var log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      // At most one is logged in a second, and another may have come first.
      IntStream.range(0, 5).forEach(i -> ada.type("dawdle"));
    } finally {
      System.setErr(err);
    }

    assertThat(log.toString(UTF_8))
        .containsPattern(
            "Slow tick \\d+ took \\d+ ms: phase players \\d+ ms, /python/dawdle\\S* \\d+ ms, Ada at ");
  }

  @Test
  void aBotIsNotCountedForTheMetaservers() {
    int port = server.serveStatus();
    server.play("Ada");
    TestClient bot = server.play("Bert");
    bot.act("setup bot 1");
    passASecond(bot);

    assertThat(get(port, "/status").body())
        .contains("Bert")
        .containsPattern("\"listedPlayers\": ?1");
  }

  @Test
  void aMetaserverIsToldOnlyWhenThatIsOn() throws IOException, InterruptedException {
    var forms = new LinkedBlockingQueue<String>();
    HttpServer mock =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    mock.createContext(
        "/update",
        exchange -> {
          try (exchange) {
            forms.add(
                exchange.getRequestHeaders().getFirst("Content-Type")
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(200, -1);
          }
        });
    mock.start();
    try {
      String target =
          "metaserver2_server http://127.0.0.1:" + mock.getAddress().getPort() + "/update;";
      restartWith("metaserver2", target + "localhostname off.example");
      server.play("Ada");
      restartWith(
          "metaserver2",
          target + "metaserver2_notification on;localhostname on.example;text_comment Fair winds");

      assertThat(forms.poll(1, TimeUnit.MINUTES))
          .startsWith("multipart/form-data; boundary=")
          .contains(
              "\"hostname\"\r\n\r\non.example\r\n",
              "\"port\"\r\n\r\n" + server.port() + "\r\n",
              "\"text_comment\"\r\n\r\nFair winds\r\n",
              "\"num_players\"\r\n\r\n0\r\n",
              "\"sc_version\"\r\n\r\n1029\r\n");
    } finally {
      mock.stop(0);
    }
  }
}

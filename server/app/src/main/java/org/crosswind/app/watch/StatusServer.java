package org.crosswind.app.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Json;

/** Health, metrics and status over HTTP. It only reads, and never waits for the game's thread. */
public final class StatusServer implements AutoCloseable {
  private static final Duration STUCK = Duration.ofSeconds(5);
  private static final String TEXT = "text/plain; charset=utf-8";

  private record Report(
      boolean healthy,
      List<String> troubles,
      List<String> warnings,
      double checkpointLagSeconds,
      Status game) {}

  private final Monitor monitor;
  private final SaveState saves;
  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          4, new ThreadFactoryBuilder().setNameFormat("status-%d").setDaemon(true).build());

  public StatusServer(Monitor monitor, H2Store store, InetSocketAddress address)
      throws IOException {
    this(monitor, SaveState.of(store), address);
  }

  public StatusServer(Monitor monitor, SaveState saves, InetSocketAddress address)
      throws IOException {
    this.monitor = monitor;
    this.saves = saves;
    // Otherwise a client that never finishes its request holds a thread for good.
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "60");
    server = HttpServer.create(address, 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  public int port() {
    return server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      List<String> troubles = troubles();
      switch (exchange.getRequestURI().getPath()) {
        case "/health" ->
            send(
                exchange,
                troubles.isEmpty() ? 200 : 503,
                TEXT,
                (troubles.isEmpty() ? "ok" : String.join("\n", troubles)) + "\n");
        case "/metrics" ->
            send(
                exchange,
                200,
                "text/plain; version=0.0.4; charset=utf-8",
                Metrics.of(monitor.status(), saves));
        case "/status" ->
            send(
                exchange,
                200,
                "application/json",
                Json.indented(
                        new Report(
                            troubles.isEmpty(),
                            troubles,
                            saves.warnings(),
                            Monitor.seconds(saves.store().lag()),
                            monitor.status()))
                    + "\n");
        default -> send(exchange, 404, TEXT, "There are /health, /metrics and /status.\n");
      }
    }
  }

  private List<String> troubles() {
    var troubles = new ArrayList<String>();
    if (monitor.sinceLastTick().compareTo(STUCK) > 0) {
      troubles.add("No tick has ended for " + monitor.sinceLastTick().toSeconds() + " s.");
    }
    troubles.addAll(saves.troubles());
    return troubles;
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] body = text.getBytes(UTF_8);
    boolean head = exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange.sendResponseHeaders(status, head ? -1 : body.length);
    if (!head) {
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}

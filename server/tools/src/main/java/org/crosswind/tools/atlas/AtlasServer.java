package org.crosswind.tools.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.text.Printable;
import org.crosswind.tools.Failure;
import org.crosswind.tools.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers a browser on this machine. It only reads. */
final class AtlasServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(AtlasServer.class);

  /**
   * A web site can point its own name at this machine, but the browser then sends that name. Any
   * port will do, for a tunnel.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

  private static final Pattern RESOURCE = Pattern.compile("/[a-z]+\\.(html|css|js|svg)");
  private static final ImmutableMap<String, String> TYPES =
      ImmutableMap.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "svg",
          "image/svg+xml");
  private static final ImmutableMap<String, String> HEADERS =
      ImmutableMap.of(
          "Content-Security-Policy",
          "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Content-Type-Options",
          "nosniff",
          "Cache-Control",
          "no-store");

  /** As many as the connections that a browser opens to one host. */
  private static final int THREADS = 6;

  @SuppressWarnings("ArrayRecordComponent") // It is only sent, never compared.
  private record Response(int status, String type, byte[] body) {
    static Response text(int status, String text) {
      return new Response(status, "text/plain; charset=utf-8", text.getBytes(UTF_8));
    }
  }

  private final Editions editions;
  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          THREADS, new ThreadFactoryBuilder().setNameFormat("atlas-%d").setDaemon(true).build());

  AtlasServer(Editions editions, int port) throws IOException {
    this.editions = editions;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  InetSocketAddress address() {
    return server.getAddress();
  }

  String url() {
    return "http://localhost:" + address().getPort() + "/";
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = respond(exchange);
      HEADERS.forEach(exchange.getResponseHeaders()::set);
      exchange.getResponseHeaders().set("Content-Type", response.type);
      exchange.sendResponseHeaders(response.status, response.body.length);
      exchange.getResponseBody().write(response.body);
    }
  }

  private Response respond(HttpExchange exchange) throws IOException {
    List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
      return Response.text(403, "The atlas answers only at " + url());
    } else if (!exchange.getRequestMethod().equals("GET")) {
      exchange.getResponseHeaders().set("Allow", "GET");
      return Response.text(405, "The atlas only reads.");
    }
    String path = Strings.nullToEmpty(exchange.getRequestURI().getPath());
    try {
      return route(
          path.equals("/") ? "/index.html" : path,
          QueryParameters.parse(exchange.getRequestURI().getRawQuery()));
    } catch (Failure refused) {
      return Response.text(400, String.valueOf(refused.getMessage()));
    } catch (RuntimeException fault) {
      LOG.error("Could not answer {}", Printable.of(exchange.getRequestURI().toString()), fault);
      return Response.text(500, "The atlas could not answer: " + fault);
    }
  }

  private Response route(String path, QueryParameters parameters) throws IOException {
    Object answer = new AtlasQueries(editions.current(), parameters).to(path);
    if (answer instanceof byte[] png) {
      return new Response(200, "image/png", png);
    } else if (answer != null) {
      return new Response(200, "application/json", Json.compact(answer).getBytes(UTF_8));
    }
    Matcher name = RESOURCE.matcher(path);
    try (InputStream resource =
        name.matches() ? AtlasServer.class.getResourceAsStream(path.substring(1)) : null) {
      return resource == null
          ? Response.text(404, "There is no such page.")
          : new Response(200, requireNonNull(TYPES.get(name.group(1))), resource.readAllBytes());
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}

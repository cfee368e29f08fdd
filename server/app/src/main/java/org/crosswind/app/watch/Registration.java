package org.crosswind.app.watch;

import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.crosswind.content.config.MetaserverFile;
import org.crosswind.content.text.Printable;
import org.crosswind.protocol.Gateway;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells each metaserver about this server once a minute, if the operator has asked for that. */
public final class Registration implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Registration.class);
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          new ThreadFactoryBuilder().setNameFormat("metaserver").setDaemon(true).build());
  private final Supplier<HttpClient> client =
      Suppliers.memoize(
          () ->
              HttpClient.newBuilder()
                  .version(HttpClient.Version.HTTP_1_1)
                  .connectTimeout(PATIENCE)
                  .build());

  /** Why each metaserver last failed. The same reason is not logged again a minute later. */
  private final Map<URI, String> failing = new HashMap<>();

  private final MetaserverFile listing;
  private final Monitor monitor;
  private final int port;

  public Registration(MetaserverFile listing, Monitor monitor, int port) {
    this.listing = listing;
    this.monitor = monitor;
    this.port = port;
    for (URI server : listing.servers()) {
      var unused = thread.scheduleAtFixedRate(() -> report(server), 0, 1, TimeUnit.MINUTES);
    }
  }

  private Map<String, Object> form() {
    Status status = monitor.status();
    var form =
        new TreeMap<String, Object>(
            Map.of(
                "port",
                port,
                "num_players",
                status.listedPlayers(),
                "in_bytes",
                status.connections().bytesIn(),
                "out_bytes",
                status.connections().bytesOut(),
                "uptime",
                status.uptimeSeconds(),
                "version",
                status.version(),
                "sc_version",
                Gateway.SERVER_VERSION,
                "cs_version",
                Gateway.CLIENT_VERSION));
    form.putAll(listing.fields());
    return form;
  }

  private void report(URI server) {
    try {
      String refusal = refusal(send(server));
      if (!refusal.isEmpty()) {
        complain(server, refusal);
      } else if (failing.remove(server) != null) {
        LOG.info("The metaserver {} now takes the report", server);
      }
    } catch (TimeoutException e) {
      complain(server, "it did not answer in " + PATIENCE.toSeconds() + " seconds");
    } catch (ExecutionException | RuntimeException e) {
      complain(server, describe(e));
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private HttpResponse<String> send(URI server)
      throws ExecutionException, InterruptedException, TimeoutException {
    String boundary = UUID.randomUUID().toString();
    var body = new StringBuilder();
    form()
        .forEach(
            (name, value) ->
                body.append(
                    "--"
                        + boundary
                        + "\r\nContent-Disposition: form-data; name=\""
                        + name
                        + "\"\r\n\r\n"
                        + value
                        + "\r\n"));
    var request =
        HttpRequest.newBuilder(server)
            .header("Content-Type", "multipart/form-data; boundary=" + boundary)
            .POST(HttpRequest.BodyPublishers.ofString(body + "--" + boundary + "--\r\n"))
            .build();
    Future<HttpResponse<String>> answer =
        client.get().sendAsync(request, headers -> new ResponseStart());
    try {
      return answer.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } finally {
      answer.cancel(true);
    }
  }

  /** A metaserver takes a report in silence, and refuses it with status 200 and a sentence. */
  private static String refusal(HttpResponse<String> answer) {
    String text = CharMatcher.whitespace().trimAndCollapseFrom(answer.body(), ' ');
    if (answer.statusCode() / 100 == 2) {
      return text.isEmpty() ? "" : "it answered: " + text;
    }
    return "it answered with status "
        + answer.statusCode()
        + answer.headers().firstValue("Location").map(to -> ", and points to " + to).orElse("")
        + (text.isEmpty() ? "" : ": " + text);
  }

  /** Java gives the two commonest failures no message. */
  private static String describe(Exception failure) {
    Throwable root = Throwables.getRootCause(failure);
    if (root instanceof UnresolvedAddressException) {
      return "its host name is unknown";
    }
    return failure.getCause() instanceof ConnectException
        ? "no connection could be made"
        : root.toString();
  }

  private void complain(URI server, String reason) {
    if (!reason.equals(failing.put(server, reason))) {
      LOG.warn("Cannot register with {}, and will keep trying: {}", server, Printable.of(reason));
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}

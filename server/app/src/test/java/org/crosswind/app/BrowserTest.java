package org.crosswind.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.crosswind.content.Folder;
import org.junit.jupiter.api.Test;

class BrowserTest extends Served {
  private static final String CLOSED = "(closed)";

  /** Keeps each binary message as text. */
  private static final class Browser implements WebSocket.Listener {
    final WebSocket socket;
    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();

    Browser(int port, String forwardedFor) {
      this(port, forwardedFor, "a=b");
    }

    Browser(int port, String forwardedFor, String cookie) {
      socket =
          HttpClient.newBuilder()
              .proxy(HttpClient.Builder.NO_PROXY)
              .build()
              .newWebSocketBuilder()
              .header("Cookie", cookie)
              .header("X-Forwarded-For", forwardedFor)
              .buildAsync(URI.create("ws://127.0.0.1:" + port + "/"), this)
              .join();
    }

    @Override
    public CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
      partial.append(ISO_8859_1.decode(data));
      if (last) {
        received.add(partial.toString());
        partial.setLength(0);
      }
      return WebSocket.Listener.super.onBinary(from, data, last);
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      received.add(CLOSED);
      return CompletableFuture.allOf();
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      received.add(CLOSED);
    }

    String next() throws InterruptedException {
      return received.poll(1, TimeUnit.MINUTES);
    }

    Browser send(String bytes, boolean last) {
      socket.sendBinary(ISO_8859_1.encode(bytes), last).join();
      return this;
    }
  }

  @Test
  void aFrameIsAPacketWithoutItsLength() throws InterruptedException {
    var browser = new Browser(server.listenForBrowsers(), "");
    assertThat(browser.next()).startsWith("version 1023 1029 Crosswind");

    browser.send("setup login", false).send("method 2", true).send("accountnew \3Ada\2pw", true);

    assertThat(browser.next()).isEqualTo("setup loginmethod 2");
    assertThat(browser.next()).isEqualTo("accountplayers \0");
    assertThat(browser.send("x".repeat(3000), false).send("x".repeat(3000), true).next())
        .isEqualTo(CLOSED);
  }

  @Test
  void aTrustedProxysPlayersGoByTheirOwnAddresses() throws IOException, InterruptedException {
    restartWith("settings", "max_connections_per_address 1");
    new Folder(folder).write("conf/ban_file", "*@192.0.2.9\n");
    int port = server.listenForBrowsers();
    var banned = new Browser(port, "127.0.0.1, 192.0.2.9");
    banned.next();

    assertThat(banned.send("accountnew \3Ada\2pw", true).next()).contains("banned");
    assertThat(new Browser(port, "192.0.2.9").next()).contains("too many connections");
    assertThat(new Browser(port, "192.0.2.10").next()).startsWith("version");
  }

  @Test
  void nobodyElseCanClaimAnAddress() throws IOException, InterruptedException {
    restartWith("settings", "account_trusted_host 192.0.2.1;account_block_create true");
    var browser = new Browser(server.listenForBrowsers(), "192.0.2.1");
    browser.next();

    assertThat(browser.send("accountnew \3Ada\2pw", true).next())
        .contains("operator makes all new accounts");
  }

  @Test
  void somethingThatIsNoWebSocketIsTurnedAway() throws IOException {
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), server.listenForBrowsers())) {
      socket.getOutputStream().write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n".getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 400");
    }
  }

  @Test
  void aForwardedAddressMayHaveAPort() throws IOException, InterruptedException {
    restartWith("settings", "max_connections_per_address 1");
    int port = server.listenForBrowsers();

    assertThat(new Browser(port, "192.0.2.9:50001").next()).startsWith("version");
    assertThat(new Browser(port, "[2001:db8::1]:50001").next()).startsWith("version");

    assertThat(new Browser(port, "192.0.2.9:50002").next()).contains("too many connections");
    assertThat(new Browser(port, "2001:db8::1").next()).contains("too many connections");
  }

  @Test
  void aHandshakeMayHaveALargeCookieUpToTheLimit() throws InterruptedException {
    int port = server.listenForBrowsers();

    assertThat(new Browser(port, "192.0.2.9", "a=" + "b".repeat(64_000)).next())
        .startsWith("version");
    assertThatThrownBy(() -> new Browser(port, "192.0.2.9", "a=" + "b".repeat(65_600)))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            refusal -> assertThat(refusal.getResponse().statusCode()).isEqualTo(431));
  }
}

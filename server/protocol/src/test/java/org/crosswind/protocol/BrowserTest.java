package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.WebSocketHandshakeException;
import org.crosswind.content.Folder;
import org.junit.jupiter.api.Test;

class BrowserTest extends ProtocolTest {
  private BrowserClient browser(int port, String forwardedFor) {
    return browser(port, forwardedFor, "a=b");
  }

  private BrowserClient browser(int port, String forwardedFor, String cookie) {
    return new BrowserClient(port, forwardedFor, cookie, server);
  }

  @Test
  void aFrameIsAPacketWithoutItsLength() {
    var browser = browser(server.listenForBrowsers(), "");
    assertThat(browser.next()).startsWith("version 1023 1029 test");

    browser.send("setup login", false).send("method 2", true).send("accountnew \3Ada\2pw", true);

    assertThat(browser.next()).isEqualTo("setup loginmethod 2");
    assertThat(browser.next()).isEqualTo("accountplayers \0");
    assertThat(browser.send("x".repeat(3000), false).send("x".repeat(3000), true).next())
        .isEqualTo(BrowserClient.CLOSED);
  }

  @Test
  void aTrustedProxysPlayersGoByTheirOwnAddresses() {
    restartWith("settings", "max_connections_per_address 1");
    new Folder(folder).write("conf/ban_file", "*@192.0.2.9\n");
    int port = server.listenForBrowsers();
    var banned = browser(port, "127.0.0.1, 192.0.2.9");
    banned.next();

    assertThat(banned.send("accountnew \3Ada\2pw", true).next()).contains("banned");
    assertThat(browser(port, "192.0.2.9").next()).contains("too many connections");
    assertThat(browser(port, "192.0.2.10").next()).startsWith("version");
  }

  @Test
  void nobodyElseCanClaimAnAddress() {
    restartWith("settings", "account_trusted_host 192.0.2.1;account_block_create true");
    var browser = browser(server.listenForBrowsers(), "192.0.2.1");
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
  void aForwardedAddressMayHaveAPort() {
    restartWith("settings", "max_connections_per_address 1");
    int port = server.listenForBrowsers();

    assertThat(browser(port, "192.0.2.9:50001").next()).startsWith("version");
    assertThat(browser(port, "[2001:db8::1]:50001").next()).startsWith("version");

    assertThat(browser(port, "192.0.2.9:50002").next()).contains("too many connections");
    assertThat(browser(port, "2001:db8::1").next()).contains("too many connections");
  }

  @Test
  void aHandshakeMayHaveALargeCookieUpToTheLimit() {
    int port = server.listenForBrowsers();

    assertThat(browser(port, "192.0.2.9", "a=" + "b".repeat(64_000)).next()).startsWith("version");
    assertThatThrownBy(() -> browser(port, "192.0.2.9", "a=" + "b".repeat(65_600)))
        .cause()
        .isInstanceOfSatisfying(
            WebSocketHandshakeException.class,
            refusal -> assertThat(refusal.getResponse().statusCode()).isEqualTo(431));
  }
}

package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.crosswind.content.Folder;
import org.junit.jupiter.api.Test;

class LimitsTest extends ProtocolTest {
  private static final String UNTRUSTED = "account_trusted_host 192.0.2.1;";

  private String greeting() {
    try (var client = server.open()) {
      return client.next("");
    }
  }

  @Test
  void anAddressHasSoManyConnections() {
    restartWith("settings", UNTRUSTED + "max_connections_per_address 2");
    server.connect(TestClient.MODERN);
    TestClient second = server.connect(TestClient.MODERN);

    assertThat(greeting()).contains("too many connections from your address");

    second.send("apply x");
    second.untilClosed();
    assertThat(greeting()).startsWith("version");
  }

  @Test
  void theTrustedHostIsBoundOnlyByTheTotal() {
    restartWith("settings", "max_connections_per_address 1;max_connections 3");
    IntStream.range(0, 3).forEach(i -> server.connect(TestClient.MODERN));

    assertThat(greeting()).contains("The server is full");
  }

  @Test
  void aClientThatDoesNotLogInIsDropped() {
    restartWith("settings", "login_timeout 2");
    TestClient known = server.connect(TestClient.MODERN).account("accountnew", "Ada");

    TestClient stranger = server.connect(TestClient.MODERN);
    stage.passRealTime(Duration.ofSeconds(3));
    stranger.untilClosed();

    assertThat(known.exchange("requestinfo race_list", "replyinfo")).contains("islander");
  }

  @Test
  void guessesRunOutThoughRightOnesComeBetween() {
    restartWith("settings", UNTRUSTED);
    server.connect(TestClient.MODERN).account("accountnew", "Ada");
    for (int guess = 0; guess < 10; guess++) {
      assertThat(logIn("Ada", TestClient.PASSWORD)).startsWith("accountplayers");
      assertThat(logIn(guess % 2 == 0 ? "Ada" : "Nobody", "guess")).contains("do not match");
    }

    assertThat(logIn("Ada", TestClient.PASSWORD)).contains("Too many logins", "Try again in");
  }

  @Test
  void newAccountsRunOutButNotForTheTrustedHost() {
    TestClient trusted = server.connect(TestClient.MODERN);
    IntStream.range(0, 12).forEach(i -> trusted.account("accountnew", "Early" + i));
    restartWith("settings", UNTRUSTED);
    TestClient client = server.connect(TestClient.MODERN);
    IntStream.range(0, 10).forEach(i -> client.account("accountnew", "Late" + i));

    assertThat(client.exchange("accountnew \3Ada\2pw", "accountplayers", "failure"))
        .contains("Too many accounts");
  }

  @Test
  void aFloodCostsOnlyItsConnection() {
    TestClient ada = server.play("Ada");
    TestClient flooder = server.play("Bert");
    String burst = (TestClient.bytes(2, 4000) + "x".repeat(4000)).repeat(1000);

    assertThatThrownBy(() -> IntStream.range(0, 200).forEach(i -> flooder.sendRaw(burst)))
        .isInstanceOf(UncheckedIOException.class);

    assertThat(ada.type("say still here")).contains("still here");
  }

  @Test
  void theBanFileIsReadAtEachLoginAndItsFirstMatchDecides() {
    server.connect(TestClient.MODERN).account("accountnew", "Ada").account("accountnew", "Bert");

    new Folder(folder).write("conf/ban_file", "~ada@127.0.0.1\n*@127.0.\n");

    assertThat(logIn("Ada", TestClient.PASSWORD)).startsWith("accountplayers");
    assertThat(logIn("Bert", TestClient.PASSWORD)).contains("banned");
  }
}

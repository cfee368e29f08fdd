package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the server sends under each login method. */
class LoginBytesTest extends PacketTest {
  @Test
  void methodZeroShowsTheNoticesAndAsksForANameAndAPassword() {
    stage.config("rules", "Be kind.\n").config("news", "None.\n").config("motd", "Hello.\n");
    client = server.connect("tick 1");
    int before = client.packets.size();

    Stream.of("addme", "reply Ada", "reply sesame").forEach(each -> client.exchange(each, "query"));

    assertThat(client.packets.subList(before, client.packets.size()))
        .containsExactly(
            bytes("addme_success"),
            bytes("drawextinfo 7 8 1 Be kind.\n"),
            bytes("drawextinfo 7 8 2 None."),
            bytes("drawextinfo 7 7 0 Hello.\n"),
            bytes("query 0 What is your name?\n:"),
            bytes("query 4 What is your password?\n:"),
            bytes("query 4 Please type your password again.\n:"));
  }

  @Test
  void methodOneEndsTheLoginBeforeItAsksAboutTheCharacter() {
    client = server.connect("loginmethod 1");

    assertThat(client.exchange(bytes("accountnew <03>Ada<02>pw"), ""))
        .isEqualTo(bytes("accountplayers <00>"));
    assertThat(client.exchange(bytes("createplayer <03>Ada<02>pw"), ""))
        .isEqualTo(bytes("addme_success"));
    assertThat(client.next("query")).startsWith("query 0 ");
  }

  @Test
  void methodTwoSendsThePlayerAndEmptiesTheGroundListAndTheMap() {
    play("");

    assertThat(only("player|delinv|addme_success|newmap", client.packets))
        .endsWith(
            bytes("player <%08x 00011170 %08x 03>Ada", body().tag(), face("human.111")),
            bytes("delinv 0"),
            bytes("addme_success"),
            bytes("newmap"));
  }

  /** Each field is its length, its type and its value, and a length of 0 ends the character. */
  @Test
  void theAccountsCharactersAreListedFieldByField() {
    play("");
    client.goTo(stage.map("@").at("/quay").save());

    assertThat(client.exchange(bytes("ncom <0063 00000000>quit"), "accountplayers"))
        .isEqualTo(
            bytes(
                "accountplayers <01 04 01>Ada<08 02>warrior<06 03>human<0a 05>human.111<06 07>/quay<03 04 0001 03 08 %04x 00>",
                face("human.111")));
  }

  @Test
  void aChangedPasswordIsAnsweredWithTheList() {
    client = server.connect("loginmethod 2").account("accountnew", "Ada");

    assertThat(client.exchange(bytes("accountpw <06>sesame<03>new"), ""))
        .isEqualTo(bytes("accountplayers <00>"));
    assertThat(client.logIn("Ada", "new")).isEqualTo(bytes("accountplayers <00>"));
  }

  @Test
  void aFailureNamesItsPacket() {
    assertThat(server.connect("loginmethod 2").exchange(bytes("accountpw <01>a<01>b"), ""))
        .isEqualTo(bytes("failure accountpw Log in to an account first."));
  }

  @Test
  void aFailureToAddACharacterSaysWhetherForceWouldHelp() {
    play("");
    client.exchange(bytes("ncom <0001 00000000>quit"), "accountplayers");
    TestClient other = server.connect("loginmethod 2");
    String add = "accountaddplayer <%02x 03>Ada<06>sesame";

    assertThat(other.exchange(bytes(add, 0), ""))
        .isEqualTo(bytes("failure accountaddplayer 0 Log in to an account first."));
    assertThat(other.account("accountnew", "Bea").exchange(bytes(add, 0), ""))
        .isEqualTo(bytes("failure accountaddplayer 1 That character is in another account."));
    assertThat(other.exchange(bytes(add, 1), "accountplayers", "failure"))
        .startsWith(bytes("accountplayers <01 04 01>Ada"));
  }
}

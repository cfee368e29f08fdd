package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A client reaches nothing that is another's. */
class AccessTest extends ProtocolTest {
  @Test
  void anotherAccountCannotPlayLinkOrRemakeACharacter() {
    TestClient ada = server.play("Ada");
    TestClient thief = server.connect(TestClient.MODERN);
    assertThat(thief.exchange("accountplay Ada", "failure", "map2")).contains("Log in");
    thief.exchange("accountnew \5Thief\4mine", "accountplayers");

    assertThat(thief.exchange("accountplay ADA", "failure", "map2"))
        .contains("not in your account");
    for (String password : List.of("", "mine", "locked")) {
      assertThat(
              thief.exchange(
                  "accountaddplayer \1\3Ada" + TestClient.prefixed(password),
                  "failure",
                  "accountplayers"))
          .contains("do not match");
    }
    assertThatThrownBy(() -> thief.create("ada")).hasMessageContaining("of that name already");
    thief.create("Thief").type("delete");
    assertThat(thief.exchange("reply Ada", "drawextinfo")).contains("Nothing was deleted");

    assertThat(ada.type("say mine")).contains("mine");
    assertThat(logIn("Ada", TestClient.PASSWORD)).contains("Ada");
  }

  @Test
  void aTagOutOfReachIsNoHandle() {
    String yard = map("yard", 2, 1, "", "arch apple;nrof 5;end");
    TestClient ada = server.play("Ada").goTo(yard);
    TestClient thief = server.play("Thief").goTo(yard);
    ada.type("take 2 apple");
    thief.type("east");
    Map<Integer, TestClient.Item> before = Map.copyOf(ada.items);

    for (int tag : before.keySet()) {
      Stream.of(
              "move " + thief.tag + " " + tag + " 0",
              "move 0 " + tag + " 0",
              "apply " + tag,
              "lock \1" + TestClient.bytes(4, tag),
              "mark " + TestClient.bytes(4, tag))
          .forEach(thief::act);
      thief.type("rename " + tag + " to <junk>");
    }
    thief.at(thief.tag).forEach(item -> thief.act("move " + ada.tag + " " + item.tag() + " 0"));

    ada.type("run_stop");
    assertThat(before).hasSizeGreaterThan(2);
    assertThat(ada.items).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"../Ada", "Ada/sheet", "a\nb", "[b]Ada", "~ada", ""})
  void aNameIsNeverAPathOrMarkup(String name) {
    TestClient client = server.connect(TestClient.MODERN);

    assertThat(
            client.exchange(
                "accountnew " + TestClient.prefixed(name) + "\2pw", "failure", "accountplayers"))
        .startsWith("failure");
    client.account("accountnew", "Ada");
    assertThatThrownBy(() -> client.create(name)).hasMessageContaining("failure createplayer");
  }
}

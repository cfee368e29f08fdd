package org.crosswind.protocol;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crosswind.world.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The answer to a setup packet says what the server then does. */
class SetupTest extends ProtocolTest {
  @ParameterizedTest
  @CsvSource({
    "31x31, 25x25, 25x25",
    "31x7, 25x9, 25x9",
    "0x14, 9x14, 9x14",
    "-3x99999999999999999999, 9x25, 9x25",
    "010X012, 10x12, 10x12",
    "0x0, 25x25, 13x15",
    "huge, 25x25, 13x15",
    "'', 25x25, 13x15"
  })
  void aMapSizeIsDrawnAsAnsweredUnlessTheClientOnlyAsked(String asked, String told, String drawn) {
    TestClient ada =
        server
            .connect("loginmethod 2 tick 1 mapsize 13x15")
            .account("accountnew", "Ada")
            .create("Ada")
            .goTo(map("plain", 40, 40, "enter_x 20;enter_y 20", ""));

    assertThat(ada.exchange("setup mapsize " + asked, "setup")).isEqualTo("setup mapsize " + told);
    ada.type("run_stop");

    int width = 1 + ada.cells.keySet().stream().mapToInt(Offset::dx).max().orElseThrow();
    int height = 1 + ada.cells.keySet().stream().mapToInt(Offset::dy).max().orElseThrow();
    assertThat(width + "x" + height).isEqualTo(drawn);
  }

  @Test
  void eachOptionIsAnsweredWithWhatIsServed() {
    TestClient client = server.connect("tick 1");

    Map.of(
            "notifications 3", "notifications 2",
            "notifications 1", "notifications 1",
            "sound2 255", "sound2 67",
            "sound2 4", "sound2 0",
            "sound2 -1", "sound2 FALSE",
            "exp64 0 newmapcmd 0", "exp64 1 newmapcmd 1",
            "extendedTextInfos 0 map2cmd 0", "extendedTextInfos 1 map2cmd FALSE",
            "beat 0 darkness 2", "beat 0 darkness FALSE",
            "tick 1 facecache", "tick 1 facecache FALSE")
        .forEach(
            (asked, told) ->
                assertThat(client.exchange("setup " + asked, "setup")).isEqualTo("setup " + told));
  }

  @Test
  void aClientIsABotForAsLongAsItSaysSo() {
    TestClient ada = server.play("Ada");
    assertThat(isBot("Ada")).isFalse();

    ada.act("setup bot 1");
    assertThat(isBot("Ada")).isTrue();

    ada.act("setup bot 0");
    assertThat(isBot("Ada")).isFalse();
  }

  private boolean isBot(String name) {
    return requireNonNull(game().core.roster.named(name)).isBot();
  }
}

package org.crosswind.protocol.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crosswind.protocol.Bytes.bytes;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Set;
import org.crosswind.content.text.Lines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each packet that a client sends, laid out as in the protocol handbook, and what it decodes to.
 */
class RequestsTest {
  private static final ImmutableMap<String, Request> EXAMPLES =
      ImmutableMap.<String, Request>builder()
          .put(
              "version 1023 1029 GTK client 1.75",
              new Request.Version(1023, 1029, "GTK client 1.75"))
          .put("version 1023 1027", new Request.Version(1023, 1027, ""))
          .put("version 1001", new Request.Version(1001, 0, ""))
          .put(
              "setup tick 1  mapsize 17x13",
              new Request.Setup(List.of("tick", "1", "mapsize", "17x13")))
          .put("requestinfo motd", new Request.Info("motd", ""))
          .put("requestinfo image_sums 1 100", new Request.Info("image_sums", "1 100"))
          .put("askface 65", new Request.AskFace(65))
          .put("asksmooth 66", new Request.AskSmooth(66))
          .put("mapredraw", new Request.Redraw())
          .put("reply two words", new Request.Reply("two words"))
          .put("reply ", new Request.Reply(""))
          .put("addme", new Request.AddMe("addme"))
          .put(
              "accountlogin <03>Ada<05>a b c",
              new Request.Credentials("accountlogin", "Ada", "a b c"))
          .put("accountnew <04>Zo<c3ab 00>", new Request.Credentials("accountnew", "Zo\u00eb", ""))
          .put(
              "accountpw <03>old<05>newer", new Request.ChangePassword("accountpw", "old", "newer"))
          .put(
              "accountaddplayer <00 03>Ada<02>pw",
              new Request.Adopt("accountaddplayer", false, "Ada", "pw"))
          .put(
              "accountaddplayer <01 03>Ada<02>pw",
              new Request.Adopt("accountaddplayer", true, "Ada", "pw"))
          .put("accountplay Ada Lee", new Request.Play("accountplay", "Ada Lee"))
          .put("createplayer <03>Ada<02>pw", new Request.Create("createplayer", "Ada", List.of()))
          .put(
              "createplayer <03>Ada<02>pw<09>race elf<00 07>Str 18<00>",
              new Request.Create("createplayer", "Ada", List.of("race elf", "Str 18")))
          .put(
              "ncom <0102 00010203>drop gold coin",
              new Request.Typed(258, 66_051, "drop gold coin"))
          .put("ncom <ffff ffffffff>north<00>", new Request.Typed(65_535, -1, "north"))
          .put("move 0 1234 5", new Request.Move(0, 1234, 5))
          .put("apply 1234", new Request.Apply(1234))
          .put("apply 2147483651", new Request.Apply(0x8000_0003))
          .put("apply -2147483645", new Request.Apply(0x8000_0003))
          .put("examine 1234", new Request.Examine(1234))
          .put("lock <01 000004d2>", new Request.Lock(true, 1234))
          .put("lock <00 000004d2>", new Request.Lock(false, 1234))
          .put("mark <000004d2>", new Request.Mark(1234))
          // The handbook has the spell first, but the C server reads the scroll first.
          .put("inscribe <00 00000007 00000009>", new Request.Inscribe(7, 9))
          .put("inscribe <01>", new Request.Ignored("inscribe"))
          .put("lookat -3 12", new Request.LookAt(-3, 12))
          .put("beat", new Request.Ignored("beat"))
          .put("toggleextendedtext 1 2", new Request.Ignored("toggleextendedtext"))
          .buildOrThrow();

  private static Request decode(String packet) {
    return Requests.decode(ISO_8859_1.encode(bytes(packet)));
  }

  static Set<String> examples() {
    return EXAMPLES.keySet();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aPacketIsDecoded(String packet) {
    assertThat(decode(packet)).isEqualTo(EXAMPLES.get(packet));
  }

  @Test
  void everyPacketHasAnExample() {
    assertThat(examples()).map(packet -> Lines.words(packet).get(0)).containsAll(Requests.names());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "version",
        "askface",
        "asksmooth x",
        "accountlogin <03>Ada",
        "accountnew <04>Ada",
        "accountpw <01>a<02>b",
        "accountaddplayer <00 03>Ada",
        "createplayer <03>Ada<02>pw<09>race",
        "ncom <0001 000000>",
        "move 0 1",
        "apply",
        "examine 0x10",
        "lock <01 0004d2>",
        "mark <0004d2>",
        "inscribe <00 00000007>",
        "lookat 1"
      })
  void aPacketThatLacksAFieldIsMalformed(String packet) {
    assertThatThrownBy(() -> decode(packet)).isInstanceOf(MalformedPacket.class);
  }
}

package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import org.crosswind.content.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Faces, images, animations and smoothing. The pictures here are only a PNG's signature, and in the
 * second face set one byte more. For each byte, a checksum is rotated right and the byte is added.
 */
class PictureBytesTest extends PacketTest {
  private static final String PNG = "<89>PNG<0d 0a 1a 0a>";

  @BeforeEach
  void addPictures() {
    byte[] png = bytes(PNG).getBytes(ISO_8859_1);
    new Folder(stage.folder().resolve("data"))
        .write(
            "image_info", "0:base:standard:0:32x32:none:Plain.\n1:ink:inked:0:32x32:none:Black.\n")
        .write("yam.base.111.png", png)
        .write("yam.base.112.png", png)
        .write("yam.ink.111.png", bytes(PNG + "<01>").getBytes(ISO_8859_1));
    content(
        "face", "animation yam;yam.111;yam.112;yam.111;mina;face yam.111;smoothface yam.112;end");
  }

  @Test
  void aClientWithoutACacheGetsTheImageOnce() {
    play("facecache 0");

    assertThat(sent("image2|face2", () -> give("prop", "face yam.111")))
        .containsExactly(bytes("image2 <%08x 00 00000008>" + PNG, face("yam.111")));
    assertThat(sent("image2|face2", () -> give("prop", "face yam.111"))).isEmpty();
  }

  @Test
  void aClientWithACacheGetsTheNameAndAsksForTheImage() {
    play("");

    assertThat(sent("image2|face2", () -> give("prop", "face yam.111")))
        .containsExactly(bytes("face2 <%04x 00 52000024>yam.111", face("yam.111")));
    assertThat(client.exchange("askface " + face("yam.111"), "image2"))
        .isEqualTo(bytes("image2 <%08x 00 00000008>" + PNG, face("yam.111")));
  }

  @Test
  void aPictureNamesTheSetThatItReallyComesFrom() {
    play("faceset 1");

    assertThat(sent("face2", () -> give("prop", "face yam.111")))
        .containsExactly(bytes("face2 <%04x 01 29000013>yam.111", face("yam.111")));
    assertThat(client.exchange("askface " + face("yam.111"), "image2"))
        .isEqualTo(bytes("image2 <%08x 01 00000009>" + PNG + "<01>", face("yam.111")));
    assertThat(client.exchange("askface " + face("yam.112"), "image2"))
        .isEqualTo(bytes("image2 <%08x 00 00000008>" + PNG, face("yam.112")));
  }

  @Test
  void anAnimationFollowsItsFaces() {
    play("");
    int first = face("yam.111");
    int second = face("yam.112");

    assertThat(
            sent(
                "face2|anim", () -> give("prop", "face yam.111", "animation yam", "is_animated 1")))
        .containsExactly(
            bytes("face2 <%04x 00 52000024>yam.111", first),
            bytes("face2 <%04x 00 52000024>yam.112", second),
            bytes("anim <0001 0000 %04x %04x %04x>", first, second, first));
  }

  @Test
  void smoothingIsSentOnRequest() {
    client = server.connect("facecache 1");

    assertThat(client.exchange("asksmooth " + face("yam.111"), "smooth"))
        .isEqualTo(bytes("smooth <%04x %04x>", face("yam.111"), face("yam.112")));
  }

  /** The handbook leaves it to the server how the names are summed. */
  @Test
  void imageInfoHasTheLastFaceASumAndTheSets() {
    String reply = server.connect("tick 1").exchange("requestinfo image_info", "replyinfo");

    assertThat(reply.replaceFirst("(?<=\n\\d{1,5}\n)\\d+", "SUM"))
        .isEqualTo(
            bytes(
                "replyinfo image_info\n%d\nSUM\n0:base:standard:0:32x32:none:Plain.\n1:ink:inked:0:32x32:none:Black.\n",
                face("yam.112")));
  }

  @Test
  void imageSumsTakeThePlaceOfFace2() {
    play("faceset 1");
    int first = face("yam.111");

    assertThat(client.exchange("requestinfo image_sums " + first + " " + (first + 1), "replyinfo"))
        .isEqualTo(
            bytes(
                "replyinfo image_sums %d %d <%04x 29000013 01 08>yam.111<00 %04x 52000024 00 08>yam.112<00>",
                first, first + 1, first, first + 1));
    client.faces.put(first, "yam.111");
    assertThat(after(() -> give("prop", "face yam.111")))
        .isNotEmpty()
        .noneMatch(packet -> packet.startsWith("face2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"5 4", "1", "1 999", "-1 2"})
  void aBadRangeOfImageSumsIsAnEmptyList(String range) {
    assertThat(server.connect("tick 1").exchange("requestinfo image_sums " + range, "replyinfo"))
        .isEqualTo(bytes("replyinfo image_sums %s", range));
  }
}

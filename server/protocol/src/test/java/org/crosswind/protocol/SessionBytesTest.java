package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.Direction;
import org.crosswind.world.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packets of a connection as such: its greeting, ticks, commands, messages and sounds. */
class SessionBytesTest extends PacketTest {
  @Test
  void theServerGreetsFirst() {
    assertThat(server.open().next("")).isEqualTo(bytes("version 1023 1029 test\n"));
  }

  @Test
  void aFrameIsTwoBytesOfLengthAndThePacket() {
    var out = new Outbox();

    out.send(Packet.bare("newmap"));
    out.send(Packet.of("music").text("a".repeat(300)));

    assertThat(ISO_8859_1.decode(out.take()).toString())
        .isEqualTo(bytes("<0006>newmap<0132>music " + "a".repeat(300)));
  }

  @Test
  void aFrameMayArriveInPiecesOrWithOthers() {
    client = server.connect("tick 1");

    for (char each : bytes("<000d>requestinfo a").toCharArray()) {
      client.sendRaw(String.valueOf(each));
      server.tick();
    }
    client.sendRaw(bytes("<000d>requestinfo b<0004>beat<000d>requestinfo c"));

    assertThat(List.of(client.next(""), client.next(""), client.next("")))
        .containsExactly("replyinfo a", "replyinfo b", "replyinfo c");
  }

  @Test
  void setupRepeatsEachOptionWithItsValue() {
    assertThat(server.connect("tick 1").exchange("setup bot 1 sound 1 spellmon 2", "setup"))
        .isEqualTo(bytes("setup bot 1 sound FALSE spellmon 2"));
  }

  @Test
  void ticksAreNumbered() {
    play("");
    int now = Math.toIntExact(stage.core().clock.ticks());

    int before = client.ticks;
    client.until(() -> client.ticks > before);

    assertThat(client.tick).isEqualTo(bytes("tick <%08x>", now + 1));
  }

  @Test
  void ticksAreSentOnlyWhenAskedFor() {
    play("");
    client.exchange("setup tick 0", "setup");
    int before = client.ticks;

    server.tick();
    client.exchange("requestinfo x", "replyinfo");

    assertThat(client.ticks).isEqualTo(before);
  }

  /** The handbook says milliseconds, but 1.75 sends microseconds: 120,000 over the speed. */
  @Test
  void aCommandIsAcknowledgedWithItsNumberAndTheTimeOfATurn() {
    client = server.connect("tick 1");
    assertThat(client.exchange(bytes("ncom <fffe 00000000>who"), "comc"))
        .isEqualTo(bytes("comc <fffe 0001d4c0>"));

    play("");
    body().set(RealField.SPEED, 0.5);
    assertThat(client.exchange(bytes("ncom <0102 00000000>run_stop"), "comc"))
        .isEqualTo(bytes("comc <0102 0003a980>"));
  }

  @Test
  void aMessageHasItsColourTypeAndSubtypeInDecimal() {
    play("");

    assertThat(sent("drawextinfo", () -> player().tell(Tone.SHOUT, "Ahoy, Zo\u00eb")))
        .containsExactly(bytes("drawextinfo 3 15 7 Ahoy, Zo<c3ab>"));
  }

  @ParameterizedTest
  @CsvSource({"LINE, 0", "KEY, 2", "YES_OR_NO, 3", "SECRET, 4"})
  void aQuestionHasItsFlagsAndTakesOneReply(Notice.Answer form, int flags) {
    play("");
    var replies = new ArrayList<String>();

    assertThat(
            sent("query", () -> player().notice(new Notice.Question(form, "Well?", replies::add))))
        .containsExactly(bytes("query %d Well?", flags));

    client.act("reply y");
    client.act("reply n");
    assertThat(replies).containsExactly("y");
  }

  @ParameterizedTest
  @CsvSource({"LIVING, 1", "SPELL, 2", "ITEM, 3", "GROUND, 4", "HIT, 5", "HIT_BY, 6"})
  void aSoundHasItsPlaceDirectionVolumeTypeAndNames(Notice.SoundKind kind, int type) {
    play("sound2 1");
    var sound = new Notice.Sound(kind, new Offset(-1, 2), Direction.WEST, "ring", "bell");

    assertThat(sent("sound2", () -> player().notice(sound)))
        .containsExactly(bytes("sound2 <ff 02 07 32 %02x 04>ring<04>bell", type));
  }

  @Test
  void musicIsTheMapsOrNone() {
    play("sound2 2");
    String tavern = stage.map("@").header("background_music jig").save();

    assertThat(only("music", client.packets)).containsExactly(bytes("music NONE"));
    assertThat(sent("music", () -> client.goTo(tavern))).containsExactly(bytes("music jig"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 64 + 3})
  void aClientThatIsDeafOrMutedGetsNoSoundOrMusic(int sound) {
    play("sound2 " + sound);

    client.goTo(stage.map("@.").header("background_music jig").save()).type("east");

    assertThat(only("music|sound2", client.packets)).isEmpty();
  }

  @Test
  void thePickupModeIsSentAtLoginAndWhenItChanges() {
    play("want_pickup 1");

    client.type("pickup 2147483664");

    assertThat(only("pickup", client.packets))
        .containsExactly(bytes("pickup <00000000>"), bytes("pickup <80000010>"));
  }

  @Test
  void goodbyeKeepsItsSpace() {
    play("");

    player().leave(Player.Parting.SHUTDOWN);

    assertThat(client.next("goodbye")).isEqualTo(bytes("goodbye "));
    client.untilClosed();
  }
}

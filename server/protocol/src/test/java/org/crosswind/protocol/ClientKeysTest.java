package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.junit.jupiter.api.Test;

/** What the GTK client, JXClient and their scripts rely on, beyond the layout of packets. */
class ClientKeysTest extends PacketTest {
  private static final int OPEN = 0x2000;
  private static final int APPLIED_STR = 46;

  private List<String> names(List<String> packets) {
    return packets.stream().map(packet -> packet.split(" ", 2)[0]).toList();
  }

  private GameObject sack() {
    return stage.create("prop", "name sack", "type 122", "container 1000", "weight 1");
  }

  private void open(GameObject container) {
    for (int i = 0; i < 2 && player().openContainer() != container; i++) {
      client.act("apply " + container.tag());
    }
    assertThat(client.items.get(container.tag()).flags() & OPEN).isEqualTo(OPEN);
  }

  /** Each upditem of flags alone, as the tag and whether it is open. */
  private static List<String> openings(List<String> packets) {
    return only("upditem", packets).stream()
        .map(packet -> ByteBuffer.wrap(packet.substring("upditem ".length()).getBytes(ISO_8859_1)))
        .filter(data -> (data.get() & 0x02) != 0)
        .map(data -> data.getInt() + ((data.getInt() & OPEN) != 0 ? " open" : " closed"))
        .toList();
  }

  @Test
  void eachCommandsTextComesBeforeItsOwnComc() {
    play("");

    List<String> packets =
        sent(
            "drawextinfo|comc",
            () -> {
              client.send(bytes("ncom <0001 00000000>brace on"));
              client.send(bytes("ncom <0002 00000000>brace off"));
            });

    assertThat(names(packets)).containsExactly("drawextinfo", "comc", "drawextinfo", "comc");
  }

  @Test
  void aCommandsChangeToTheInventoryComesBeforeItsComc() {
    play("");
    after(() -> give("prop", "name pebble", "weight 1"));

    assertThat(
            names(
                sent("delitem|comc", () -> client.send(bytes("ncom <0001 00000000>drop pebble")))))
        .containsExactly("delitem", "comc");
  }

  @Test
  void aCommandThatChangesTheMapSendsOneNewmapBeforeItsComc() {
    play("");
    String other = stage.map("@.").save();
    client.type("dm");

    assertThat(names(sent("newmap|comc|map2", () -> client.type("goto " + other))))
        .containsExactly("newmap", "comc", "map2");
  }

  @Test
  void walkingOffAnOpenContainerClearsItsFlagBeforeItIsDeleted() {
    play("");
    GameObject sack = sack();
    after(() -> player().square().add(sack));
    open(sack);

    List<String> packets = sent("upditem|delinv", () -> client.type("east"));

    assertThat(openings(packets)).containsExactly(sack.tag() + " closed");
    assertThat(names(packets).get(0)).isEqualTo("upditem");
  }

  @Test
  void anOpenContainerThatIsDestroyedIsClosedFirst() {
    play("");
    GameObject sack = sack();
    after(() -> body().inventory().addApart(sack));
    open(sack);

    assertThat(openings(after(sack::destroy))).containsExactly(sack.tag() + " closed");
  }

  @Test
  void oneContainerIsClosedBeforeTheNextIsOpened() {
    play("");
    GameObject carried = sack();
    GameObject lying = sack();
    after(
        () -> {
          body().inventory().addApart(carried);
          player().square().add(lying);
        });
    open(carried);

    assertThat(openings(after(() -> open(lying))))
        .containsExactly(carried.tag() + " closed", lying.tag() + " open");
  }

  @Test
  void leavingTheGameClosesTheContainerForTheNextCharacter() {
    play("");
    GameObject sack = sack();
    after(() -> body().inventory().addApart(sack));
    open(sack);
    int before = client.packets.size();

    client.exchange(bytes("ncom <0001 00000000>quit"), "accountplayers");

    assertThat(openings(client.packets.subList(before, client.packets.size())))
        .containsExactly(sack.tag() + " closed");
  }

  @Test
  void aTickBringsAtMostThreeSounds() {
    play("sound2 1");
    GameObject bell = give("prop");
    Runnable fiveRings =
        () -> IntStream.range(0, 5).forEach(ring -> Sounds.playTo(body(), bell, "ring"));

    assertThat(sent("sound2", fiveRings)).hasSize(3);
    assertThat(sent("sound2", fiveRings)).hasSize(3);
  }

  @Test
  void depletionLowersAStatButNotItsAppliedPart() {
    content(".arc", "Object depletion;type 114;invisible 1;end");
    play("extended_stats 1");

    after(
        () -> {
          give("prop", "type 70", "Str 1", "applied 1");
          give("depletion", "Str -3", "applied 1");
        });

    assertThat(body().get(IntField.STR)).isEqualTo(10);
    assertThat(client.stats.get(APPLIED_STR)).isEqualTo(1);
  }

  @Test
  void anInvisiblePlayerSeesTheirOwnFigureBlink() {
    play("");
    Offset centre = new Offset(4, 4);
    Map<Integer, Integer> visible = Map.copyOf(client.cells.get(centre));
    var shown = new ArrayList<Boolean>();

    body().set(IntField.INVISIBLE, 40);
    for (int i = 0; i < 12; i++) {
      after(() -> {});
      shown.add(visible.equals(client.cells.get(centre)));
    }

    assertThat(shown)
        .containsExactly(
            false, false, false, false, true, true, true, true, false, false, false, false);
  }

  @Test
  void theBlinkingFigureLeavesNothingBehind() {
    play("");
    body().set(IntField.INVISIBLE, 1000);
    for (String step : List.of("east", "south", "west", "stay", "east")) {
      client.type(step);
    }
    after(() -> body().set(IntField.INVISIBLE, 0));

    assertThat(client.cells.entrySet())
        .filteredOn(cell -> cell.getValue().containsKey(6))
        .extracting(Map.Entry::getKey)
        .containsExactly(new Offset(4, 4));
  }
}

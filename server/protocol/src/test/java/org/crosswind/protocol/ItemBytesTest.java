package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inventory and the ground. A ruby weighs 20 g, and Ada 70 kg. */
class ItemBytesTest extends PacketTest {
  private static final String RUBY = "<0b>ruby<00>rubies";

  @BeforeEach
  void addAnAnimation() {
    content("face", "animation glint;ruby.111;prop.111;mina");
  }

  private GameObject carriedRuby() {
    play("");
    GameObject ruby = give("ruby", "identified 1");
    after(() -> {});
    return ruby;
  }

  /** Of the item alone, and not of the player, whose weight follows. */
  private List<String> updates(GameObject item, Runnable change) {
    return sent("upditem", change).stream()
        .filter(packet -> packet.startsWith(bytes("<%08x>", item.tag()), "upditem ".length() + 1))
        .toList();
  }

  @Test
  void item2HasALocationAndThenEachItem() {
    play("");
    GameObject rubies = give("ruby", "identified 1", "nrof 300", "client_type 651");
    GameObject prop =
        give("prop", "weight 70000", "animation glint", "is_animated 1", "anim_speed 6");
    String first =
        bytes(
            "<%08x 00000000 00000014 %08x>" + RUBY + "<0000 00 0000012c 028b>",
            rubies.tag(),
            face("ruby.111"));
    String second =
        bytes(
            "<%08x 00000000 00011170 %08x 09>prop<00>prop<0001 06 00000000 0000>",
            prop.tag(), face("prop.111"));
    String head = bytes("item2 <%08x>", body().tag());

    assertThat(sent("item2", () -> {}))
        .singleElement()
        .isIn(head + first + second, head + second + first);
  }

  @Test
  void item1LacksTheType() {
    play("itemcmd 1");
    GameObject ruby = give("ruby", "identified 1", "client_type 651");

    assertThat(sent("item1|item2", () -> {}))
        .containsExactly(
            bytes(
                "item1 <%08x %08x 00000000 00000014 %08x>" + RUBY + "<0000 00 00000001>",
                body().tag(),
                ruby.tag(),
                face("ruby.111")));
  }

  @ParameterizedTest
  @CsvSource({
    "type 14;identified 1;applied 1, 0001",
    "type 15;identified 1;applied 1, 0002",
    "type 16;identified 1;applied 1, 0003",
    "type 122;identified 1;applied 1, 0004",
    "applied 1, 0005",
    "type 15, 0010",
    "blessed 1;known_blessed 1, 0100",
    "unpaid 1, 0200",
    "known_magical 1, 0400",
    "cursed 1;known_cursed 1, 0800",
    "cursed 1;damned 1;known_cursed 1, 1000",
    "inv_locked 1, 8000",
    "cursed 1;damned 1;blessed 1, 0000"
  })
  void flagsShowWhatThePlayerKnows(String fields, String flags) {
    play("");
    GameObject item = give("prop", fields.replace(';', '\n'));

    assertThat(sent("item2", () -> {}))
        .singleElement()
        .asString()
        .startsWith(bytes("item2 <%08x %08x 0000%s 00000000>", body().tag(), item.tag(), flags));
  }

  @Test
  void theGroundIsLocationZeroAndWhatIsFixedWeighsMinusOne() {
    play("");
    GameObject wall = player().square().add(stage.create("wall"));

    assertThat(sent("item2", () -> {}))
        .containsExactly(
            bytes(
                "item2 <00000000 %08x 00004000 ffffffff %08x 09>wall<00>wall<0000 00 00000000 0000>",
                wall.tag(), face("wall.111")));
    assertThat(sent("delinv|delitem", wall::destroy)).containsExactly(bytes("delinv 0"));
  }

  @Test
  void anOpenContainerIsALocationUntilItIsClosed() {
    play("");
    GameObject bag = give("prop", "type 122", "identified 1", "applied 1", "container 900");
    GameObject ruby = bag.inventory().add(stage.create("ruby", "identified 1"));
    after(() -> {});

    assertThat(sent("upditem|item2", () -> player().setOpenContainer(bag)))
        .containsExactly(
            bytes("upditem <02 %08x 00002004>", bag.tag()),
            bytes(
                "item2 <%08x %08x 00000000 00000014 %08x>" + RUBY + "<0000 00 00000001 0000>",
                bag.tag(),
                ruby.tag(),
                face("ruby.111")));
    assertThat(sent("delinv", () -> player().setOpenContainer(null)))
        .containsExactly(bytes("delinv %d", bag.tag()));
  }

  @Test
  void upditemHasAFlagForEachField() {
    GameObject ruby = carriedRuby();
    int tag = ruby.tag();

    assertThat(updates(ruby, () -> client.act(bytes("lock <01 %08x>", tag))))
        .containsExactly(bytes("upditem <02 %08x 00008000>", tag));
    assertThat(updates(ruby, () -> ruby.set(IntField.WEIGHT, 258)))
        .containsExactly(bytes("upditem <04 %08x 00000102>", tag));
    assertThat(updates(ruby, () -> ruby.setFace(stage.core().content.faces().find("prop.111"))))
        .containsExactly(bytes("upditem <08 %08x %08x>", tag, face("prop.111")));
    assertThat(updates(ruby, () -> ruby.rename("opal", "opals")))
        .containsExactly(bytes("upditem <10 %08x 0a>opal<00>opals", tag));
    assertThat(updates(ruby, () -> ruby.set(IntField.NROF, 70_000)))
        .containsExactly(bytes("upditem <80 %08x 00011170>", tag));
  }

  @Test
  void upditemSendsSeveralFieldsFromTheLowestFlagUp() {
    GameObject ruby = carriedRuby();
    ruby.set(IntField.NROF, 2);
    ruby.set(IntField.ANIM_SPEED, 9);
    ruby.set(Flag.IS_ANIMATED, true);
    ruby.setAnimation(stage.core().content.faces().findAnimation("glint"));
    ruby.set(Flag.UNPAID, true);

    assertThat(updates(ruby, () -> {}))
        .containsExactly(bytes("upditem <e2 %08x 00000200 0001 09 00000002>", ruby.tag()));
    assertThat(updates(ruby, () -> ruby.set(IntField.ANIM_SPEED, 3)))
        .containsExactly(bytes("upditem <40 %08x 03>", ruby.tag()));
  }

  @Test
  void thePlayersWeightIsUpdatedLikeAnItems() {
    play("");

    assertThat(sent("upditem", () -> give("ruby")))
        .containsExactly(bytes("upditem <0c %08x 00011184 %08x>", body().tag(), face("human.111")));
  }

  @Test
  void delitemListsTags() {
    GameObject ruby = carriedRuby();
    GameObject prop = give("prop");
    after(() -> {});

    assertThat(sent("delitem", () -> List.of(ruby, prop).forEach(GameObject::destroy)))
        .singleElement()
        .isIn(
            bytes("delitem <%08x %08x>", ruby.tag(), prop.tag()),
            bytes("delitem <%08x %08x>", prop.tag(), ruby.tag()));
  }

  @Test
  void aLongNameIsCutBetweenCharactersToFitItsLengthByte() {
    GameObject ruby = carriedRuby();
    String half = "<c3a9>".repeat(63);

    assertThat(updates(ruby, () -> ruby.set(TextField.CUSTOM_NAME, "\u00e9".repeat(100))))
        .containsExactly(bytes("upditem <10 %08x fd>" + half + "<00>" + half, ruby.tag()));
  }
}

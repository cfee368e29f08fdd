package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.stage.Sketch;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The map. A square's coordinates are x + 15 and y + 15 in six bits each, and four bits of flags.
 * In a view of 9x9 the player is at 4,4, which is 4d30; 4930 is west of it, and 5130 and 5530 east.
 * A field's first byte is its length in three bits and its type in five, so 50 is a face on layer
 * 0.
 */
class MapBytesTest extends PacketTest {
  private int floor;
  private int human;
  private int prop;

  @BeforeEach
  void addPictures() {
    content(
        "face",
        "animation glint;ruby.111;prop.111;mina;face prop.111;magicmap red;smoothface ruby.111;end;face flagstone.111;magicmap grey;end");
    content(
        "arc",
        "Object hall;face hall.x11;no_pick 1;end;More;Object hall_2;face hall.x11;no_pick 1;x 1;end");
    stage.pictures("hall.x11");
  }

  private void enter(String options, Sketch map) {
    play(options);
    client.goTo(map.save());
    floor = face("flagstone.111");
    human = face("human.111");
    prop = face("prop.111");
  }

  private List<String> redrawn() {
    return sent("newmap|map2", () -> client.send("mapredraw"));
  }

  private List<String> afterPutting(int east, String archetype, String... fields) {
    return sent(
        "map2|smooth",
        () -> player().square().relative(east, 0).addApart(stage.create(archetype, fields)));
  }

  @Test
  void aNewMapHasEachSquareThatShowsSomething() {
    enter("", stage.map("@.\n."));

    assertThat(redrawn())
        .containsExactly(
            bytes("newmap"),
            bytes(
                "map2 <4d30 50 %04x 56 %04x ff  5130 50 %1$04x ff  4d40 50 %1$04x ff>",
                floor, human));
    assertThat(sent("map2", () -> {})).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "is_floor 1, 50",
    "no_pick 1, 51",
    "weight 1, 53",
    "monster 1, 56",
    "move_type fly_low, 58"
  })
  void eachKindOfThingHasItsLayer(String field, String head) {
    enter("", stage.map("@."));

    assertThat(afterPutting(1, "prop", field))
        .containsExactly(bytes("map2 <5130 %s %04x ff>", head, prop));
  }

  @Test
  void aFullSquareUsesAllTenLayers() {
    enter("", stage.map("@."));
    Stream.of(
            "no_pick 1",
            "no_pick 1",
            "weight 1",
            "weight 2",
            "weight 3",
            "monster 1",
            "monster 1",
            "move_type fly_low")
        .forEach(field -> player().square().relative(1, 0).addApart(stage.create("prop", field)));

    assertThat(afterPutting(1, "prop", "move_type fly_low"))
        .containsExactly(
            bytes(
                "map2 <5130 51 %s 52 %1$s 53 %1$s 54 %1$s 55 %1$s 56 %1$s 57 %1$s 58 %1$s 59 %1$s ff>",
                "%04x".formatted(prop)));
  }

  /** A scroll is a coordinate with flag 1, and face 0 empties a layer. */
  @ParameterizedTest
  @CsvSource({
    "east, 40f1 4930 56 0000 ff 4d30 56 HUMAN ff",
    "west, 38f1 4d30 56 HUMAN ff 5130 56 0000 ff",
    "north, 3ce1 4d30 56 HUMAN ff 4d40 56 0000 ff",
    "southeast, 4101 4920 56 0000 ff 4d30 56 HUMAN ff"
  })
  void aStepScrollsAndMovesThePlayer(String way, String data) {
    enter("", stage.map("...\n.@.\n..."));

    assertThat(sent("newmap|map2", () -> client.type(way)))
        .containsExactly(bytes("map2 <%s>", data.replace("HUMAN", "%04x".formatted(human))));
  }

  @Test
  void aSquareThatGoesOutOfSightIsCleared() {
    enter("", stage.map("@.."));

    assertThat(afterPutting(1, "wall"))
        .containsExactly(bytes("map2 <5130 51 %04x ff  5530 00 ff>", face("wall.111")));
  }

  /** The top bit marks an animation; 2000 starts it at random and 4000 keeps it in step. */
  @ParameterizedTest
  @CsvSource({"client_anim_random 1, a001", "client_anim_sync 1, c001"})
  void anAnimationHasItsKindAndSpeed(String kind, String picture) {
    enter("", stage.map("@."));

    assertThat(afterPutting(1, "prop", "animation glint", "anim_speed 7", kind))
        .containsExactly(bytes("map2 <5130 73 %s 07 ff>", picture));
  }

  @Test
  void aSmoothLevelComesLastAndTheSmoothingBeforeTheMap() {
    enter("", stage.map("@.."));

    assertThat(afterPutting(1, "prop", "smoothlevel 40"))
        .containsExactly(
            bytes("smooth <%04x %04x>", prop, face("ruby.111")),
            bytes("map2 <5130 73 %04x 28 ff>", prop));
    assertThat(
            afterPutting(
                2,
                "prop",
                "smoothlevel 40",
                "animation glint",
                "anim_speed 7",
                "client_anim_sync 1"))
        .containsExactly(bytes("map2 <5530 93 c001 07 28 ff>"));
  }

  @Test
  void darknessIsAByteOfLightAndWhatIsQuiteDarkIsNotSent() {
    enter("", stage.map("@..").header("darkness 4"));

    assertThat(redrawn())
        .endsWith(
            bytes("map2 <4d30 21 7f 50 %04x 56 %04x ff  5130 21 3f 50 %1$04x ff>", floor, human));
    assertThat(sent("map2", () -> player().square().map().setDarkness(0)))
        .containsExactly(bytes("map2 <4d30 21 ff ff  5130 21 ff ff  5530 50 %04x ff>", floor));
  }

  @Test
  void darknessIsLeftOutOnRequestButStillHides() {
    enter("darkness 0", stage.map("@..").header("darkness 4"));

    assertThat(redrawn())
        .endsWith(bytes("map2 <4d30 50 %04x 56 %04x ff  5130 50 %1$04x ff>", floor, human));
  }

  @Test
  void aBigPictureIsSentAtItsBottomRightEvenBeyondTheView() {
    enter("", stage.map("@......"));

    assertThat(afterPutting(4, "hall"))
        .containsExactly(bytes("map2 <6130 51 %04x ff>", face("hall.x11")));
  }

  /** Grey is 9, red is 3, and 40 marks a wall. Like 1.75, we leave out the handbook's floor bit. */
  @Test
  void aMagicMapHasItsSizeThePlayersPlaceAndAByteForASquare() {
    enter("", stage.map("p..\n..@").put('p', "prop", "blocksview 1"));
    var cast =
        new Cast(body(), body(), stage.create("prop", "type 101", "subtype 14"), Direction.STAY);

    assertThat(sent("magicmap", () -> stage.game().magic.workings.run(cast)))
        .containsExactly(bytes("magicmap 3 2 2 1 <49 09 09  09 09 09>"));
  }
}

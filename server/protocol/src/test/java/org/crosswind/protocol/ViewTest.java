package org.crosswind.protocol;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.Game;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewTest extends ProtocolTest {
  private static final String PREVIOUS = "Click here to see previous group of items";
  private static final String NEXT = "Click here to see next group of items";

  private static String seen(TestClient client, int dx, int dy, int layer) {
    return client.faces.get(
        client.cells.getOrDefault(new Offset(12 + dx, 12 + dy), Map.of()).get(layer));
  }

  @Test
  void whatAWalkerHasBeenToldEqualsAFreshView() {
    var random = new Random(1);
    Supplier<String> scatter =
        () ->
            IntStream.range(0, 60)
                .mapToObj(
                    i ->
                        "arch "
                            + List.of("block", "bead", "hall").get(i % 3)
                            + ";x "
                            + (1 + random.nextInt(19))
                            + ";y "
                            + random.nextInt(20)
                            + ";end;")
                .collect(joining());
    map(
        "east",
        20,
        20,
        "tile_path_4 west;tile_path_2 west;tile_path_1 east;tile_path_3 east",
        scatter.get());
    var client =
        server
            .play("Ada")
            .goTo(
                map(
                    "west",
                    20,
                    20,
                    "tile_path_2 east;tile_path_4 east;tile_path_1 west;tile_path_3 west",
                    scatter.get()));

    for (int round = 0; round < 30; round++) {
      IntStream.range(0, 5)
          .forEach(step -> client.type(Direction.of(1 + random.nextInt(8)).title()));
      var told = client.cells;
      client.act("mapredraw");

      assertThat(client.cells).isNotSameAs(told).isNotEmpty().isEqualTo(told);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void soDoesWhatAWalkerIsToldOfAWorldThatChangesWithEveryStep(int darkness) {
    var random = new Random(2);
    map("east", 15, 15, "darkness " + darkness + ";tile_path_4 west", "");
    String west = map("west", 15, 15, "darkness " + darkness + ";tile_path_2 east", "");
    var client = server.play("Ada").goTo(west + " 13 7");
    game()
        .core
        .events
        .on(Walking.Stepped.class, stepped -> churn(game(), stepped.player(), random));
    var maps = new HashSet<String>();

    for (int round = 0; round < 60; round++) {
      for (int step = 0; step < 4; step++) {
        client.type(Direction.of(1 + random.nextInt(8)).title());
      }
      Player ada = game().core.roster.named("Ada");
      churn(game(), ada, random);
      maps.add(ada.square().map().path());
      client.type("run_stop");
      var told = client.cells;
      client.act("mapredraw");

      assertThat(client.cells).as("round %s", round).isNotSameAs(told).isNotEmpty().isEqualTo(told);
      assertThat(told.values().stream().anyMatch(cell -> cell.containsKey(TestClient.LIGHT)))
          .isEqualTo(darkness > 0);
    }
    assertThat(maps).containsExactlyInAnyOrder("/east", "/west");
  }

  /** Walls, lights and big pictures come and go. */
  private static void churn(Game game, Player near, Random random) {
    for (int i = 0; i < 12; i++) {
      Square square = near.square().relative(random.nextInt(27) - 13, random.nextInt(15) - 7);
      GameObject old =
          square == null
              ? null
              : square.find(thing -> !thing.is(Flag.IS_FLOOR) && thing != near.body());
      if (old != null) {
        old.destroy();
      } else if (square != null && random.nextInt(3) == 0) {
        GameObject thing =
            game.core.objects.create(List.of("block", "bead", "hall").get(random.nextInt(3)));
        thing.set(IntField.MOVE_BLOCK, 0);
        thing.set(IntField.GLOW_RADIUS, random.nextInt(3));
        square.add(thing);
      }
    }
  }

  @Test
  void aStepScrollsAndALongJumpStartsANewMap() {
    var client = server.play("Ada").goTo(map("m", 60, 1, "", "arch bead;x 45;end"));
    var before = client.packets.size();

    client.type("east");
    assertThat(client.packets.subList(before, client.packets.size())).doesNotContain("newmap");
    assertThat(client.packets)
        .anyMatch(packet -> packet.startsWith("sound2 ") && packet.contains("\4step"));

    Player player = game().core.roster.named("Ada");
    game().core.movement.move(player.body(), player.square().relative(40, 0), player.body());
    client.type("run_stop");
    assertThat(client.packets.subList(before, client.packets.size())).contains("newmap");
    assertThat(seen(client, 4, 0, 3)).isEqualTo("bead.111");
  }

  @Test
  void aBigPictureThatReachesIntoViewIsSentBeyondIt() {
    var client = server.play("Ada").goTo(map("m", 20, 1, "", "arch hall;x 12;end"));

    assertThat(seen(client, 15, 0, 1)).isEqualTo("hall.x11");
  }

  @Test
  void darknessIsSentOnlyToThoseWhoWantIt() {
    String path = map("m", 3, 1, "darkness 4", "");
    var client = server.play("Ada").goTo(path);
    var plain =
        server
            .connect(TestClient.MODERN + " darkness 0")
            .account("accountnew", "Bea")
            .create("Bea")
            .goTo(path);
    String halfDark = "\41\177";

    assertThat(client.packets)
        .anyMatch(packet -> packet.startsWith("map2") && packet.contains(halfDark));
    assertThat(plain.packets)
        .noneMatch(packet -> packet.startsWith("map2") && packet.contains(halfDark));
  }

  @Test
  void itemsAndTheirWeightFollowWithoutBeingSent() {
    var client = server.play("Ada").goTo(map("m", 1, 1, "", "arch bead;nrof 10;end"));
    int weight = client.weight;

    client.act("move " + client.tag + " " + client.item(0, "bead").tag() + " 4");
    client.act("lock \1" + TestClient.bytes(4, client.item(client.tag, "bead").tag()));

    assertThat(client.item(0, "bead").count()).isEqualTo(6);
    assertThat(client.item(client.tag, "bead"))
        .extracting(TestClient.Item::count, item -> item.flags() & 0x8000)
        .containsExactly(4, 0x8000);
    assertThat(client.weight).isEqualTo(weight + 40);
  }

  @Test
  void somethingUnderTheFloorsIsNeitherSentNorWithinReach() {
    var client =
        server.play("Ada").goTo(map("m", 1, 1, "", "arch bead;end;arch tile;end;arch tile;end"));
    GameObject bead =
        game().core.roster.named("Ada").square().find(object -> object.name().equals("bead"));
    bead.set(IntField.NROF, 2);
    int hidden = bead.tag();

    client.act("move " + client.tag + " " + hidden + " 0");

    assertThat(client.items.values()).noneMatch(item -> item.name().equals("bead"));
  }

  @Test
  void aLongGroundListComesInPages() {
    var client =
        server
            .play("Ada")
            .goTo(
                map(
                    "m",
                    1,
                    1,
                    "",
                    IntStream.rangeClosed(1, 7)
                        .mapToObj(i -> "arch bead;name b" + i + ";end;")
                        .collect(joining())));
    client.act("setup num_look_objects 4");
    assertThat(client.at(0)).map(TestClient.Item::name).containsExactly("b7", "b6", "b5", NEXT);

    client.act("apply " + client.item(0, NEXT).tag());
    assertThat(client.at(0)).map(TestClient.Item::name).containsExactly(PREVIOUS, "b4", "b3", NEXT);

    client.act("apply " + Integer.toUnsignedString(client.item(0, NEXT).tag()));
    assertThat(client.at(0))
        .map(TestClient.Item::name)
        .containsExactly(PREVIOUS, "b2", "b1", "tile");

    client.act("apply " + client.item(0, PREVIOUS).tag());
    assertThat(client.at(0)).map(TestClient.Item::name).containsExactly(PREVIOUS, "b4", "b3", NEXT);
  }

  @Test
  void anOldClientGetsItem1AndThePicturesThemselves() {
    var client =
        server.connect("loginmethod 2 tick 1 itemcmd 1").account("accountnew", "Ada").create("Ada");

    assertThat(client.at(client.tag)).isNotEmpty();
    assertThat(client.packets)
        .noneMatch(packet -> packet.startsWith("item2") || packet.startsWith("face2"))
        .anyMatch(packet -> packet.startsWith("image2") && packet.contains("PNG"));
  }

  @Test
  void onlyChangedStatsAreSent() {
    var client = server.play("Ada");
    client.type("dm");
    int before = client.packets.size();

    client.type("addexp Ada 5");

    assertThat(client.stats).containsEntry(28, 5L);
    assertThat(client.packets.subList(before, client.packets.size()))
        .filteredOn(packet -> packet.startsWith("stats"))
        .first()
        .asString()
        .hasSizeLessThan(24);
  }

  @Test
  void aQuestIsAddedAndThenUpdated() {
    var client =
        server
            .connect(TestClient.MODERN + " notifications 1")
            .account("accountnew", "Ada")
            .create("Ada");

    for (int step : List.of(10, 20)) {
      game().quests.quests.advance(game().core.roster.named("Ada"), "errand", step);
      client.type("run_stop");
    }

    assertThat(client.packets)
        .filteredOn(packet -> packet.startsWith("addquest"))
        .singleElement()
        .asString()
        .contains("An errand", "Fetch it.");
    assertThat(client.packets)
        .filteredOn(packet -> packet.startsWith("updquest"))
        .singleElement()
        .asString()
        .contains("\1\0", "Fetched.");
  }

  @Test
  void lookingNeedsSight() {
    var client =
        server
            .play("Ada")
            .goTo(map("m", 6, 1, "", "arch bead;x 1;end;arch block;x 2;end;arch bead;x 4;end"));

    assertThat(client.act("lookat 1 0")).contains("bead");
    assertThat(client.act("lookat 4 0")).doesNotContain("bead");
    assertThat(client.act("lookat 2147483647 -2147483648")).doesNotContain("bead");
  }
}

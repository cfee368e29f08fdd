package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.Game;
import org.crosswind.game.items.Reach;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.TestClient;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

/**
 * Three clients shuffle things about at random. Nothing may appear or vanish, and each must know
 * exactly what the world holds.
 */
class RandomPlayTest extends Served {
  private static final int ACTIONS = 3000;
  private static final List<String> NAMES = List.of("Ada", "Bea", "Cyd");
  private static final List<String> COMMANDS =
      List.of(
          "east",
          "west",
          "north",
          "south",
          "take",
          "take all",
          "take 3 coin",
          "drop 2 bead",
          "drop all",
          "drop sack",
          "dropall",
          "empty all",
          "apply sack",
          "apply",
          "pickup 4",
          "pickup 0",
          "pickup 0",
          "examine",
          "save");
  private static final String GOODS =
      """
      arch bead;name coin;type 36;value 1;nrof 500;end;arch bead;nrof 40;x 1;end;arch bead;cursed 1;nrof 9;y 1;end;\
      arch bead;name sack;type 122;nrof 0;weight 300;container 90000;Str 30;end;arch bead;name sack;type 122;nrof 3;weight 200;container 900;x 1;end;\
      arch bead;name locker;type 122;nrof 0;no_pick 1;container 90000;x 1;y 1;end;arch bead;name cap;type 34;body_head -1;ac 1;nrof 4;weight 700;x 2;end;\
      arch tile;unique 1;x 2;y 1;end""";

  private final Random random = new Random(1);

  @Test
  void goodsAreConservedWeightsAddUpAndClientsKnowTheWorld() {
    String path = map("yard", 3, 2, "", GOODS);
    List<TestClient> clients = NAMES.stream().map(name -> server.play(name).goTo(path)).toList();
    Multiset<String> atStart = server.ask(RandomPlayTest::census);
    assertThat(atStart.count("coin")).isEqualTo(500);
    var carriedStates = new HashSet<List<String>>();

    for (int action = 0; action < ACTIONS; action++) {
      int who = random.nextInt(NAMES.size());
      TestClient client = clients.get(who);
      act(client, NAMES.get(who));

      assertThat(server.ask(RandomPlayTest::census))
          .as("goods after action %s", action)
          .isEqualTo(atStart);
      Function<Game, Player> player = game -> game.core.roster.named(NAMES.get(who));
      assertThat(told(client))
          .as("items after action %s", action)
          .containsExactlyInAnyOrderElementsOf(server.ask(player.andThen(RandomPlayTest::truth)));
      assertThat((long) client.weight)
          .isEqualTo(server.ask(player.andThen(each -> weigh(each.body()))));
      carriedStates.add(told(client));
    }
    assertThat(carriedStates).as("the actions had effects").hasSizeGreaterThan(ACTIONS / 10);
  }

  private void act(TestClient client, String name) {
    List<TestClient.Item> known =
        client.items.values().stream()
            .filter(item -> item.name().matches("(coin|bead|sack|locker|cap).*"))
            .toList();
    IntSupplier any = () -> known.isEmpty() ? 1 : known.get(random.nextInt(known.size())).tag();
    int count = random.nextBoolean() ? 0 : random.nextInt(12) - 2;
    switch (random.nextInt(200) == 0 ? -1 : random.nextInt(8)) {
      case -1 -> {
        client.exchange("ncom \0\0\0\0\0\0quit", "accountplayers");
        client.enter("accountplay " + name).type("run_stop");
      }
      case 0 -> client.act("move 0 " + any.getAsInt() + " " + count);
      case 1 -> client.act("move " + client.tag + " " + any.getAsInt() + " " + count);
      case 2 -> client.act("move " + any.getAsInt() + " " + any.getAsInt() + " " + count);
      case 3 -> client.act("apply " + any.getAsInt());
      case 4 ->
          client.act(
              "lock "
                  + (random.nextInt(4) == 0 ? "\1" : "\0")
                  + TestClient.bytes(4, any.getAsInt()));
      default -> client.type(COMMANDS.get(random.nextInt(COMMANDS.size())));
    }
  }

  private static Multiset<String> census(Game game) {
    Multiset<String> all = HashMultiset.create();
    game.core.maps.find(MapAddress.parse("/yard")).squares().stream()
        .flatMap(square -> square.objects().stream())
        .flatMap(RandomPlayTest::withContents)
        .filter(object -> object.archetype().id().equals("bead"))
        .forEach(object -> all.add(object.name(), object.count()));
    return all;
  }

  private static Stream<GameObject> withContents(GameObject object) {
    return Stream.concat(
        Stream.of(object), object.contents().stream().flatMap(RandomPlayTest::withContents));
  }

  /** Worked out afresh, without the game's cached sums. */
  private static long weigh(GameObject object) {
    long contents = object.contents().stream().mapToLong(RandomPlayTest::weigh).sum();
    int relief = object.type() == ObjectType.CONTAINER ? object.get(IntField.STR) : 0;
    return (long) Math.max(0, object.get(IntField.WEIGHT)) * object.count()
        + contents * (100 - relief) / 100;
  }

  private static List<String> told(TestClient client) {
    return client.items.values().stream()
        .map(
            item ->
                describe(
                    item.tag(),
                    item.location(),
                    item.count(),
                    item.weight(),
                    (item.flags() & 0x8000) != 0))
        .toList();
  }

  private static List<String> truth(Player player) {
    GameObject open = player.openContainer();
    return Stream.of(
            Reach.underfoot(player),
            Reach.inside(player.body()),
            open == null ? List.<GameObject>of() : Reach.inside(open))
        .flatMap(List::stream)
        .map(
            item ->
                describe(
                    item.tag(),
                    item.holder() == null ? 0 : item.holder().tag(),
                    item.get(IntField.NROF),
                    item.is(Flag.NO_PICK) ? -1 : weigh(item) / item.count(),
                    item.is(Flag.INV_LOCKED)))
        .toList();
  }

  private static String describe(int tag, int location, int count, long weight, boolean locked) {
    return "#"
        + tag
        + " in "
        + location
        + ": "
        + count
        + " of "
        + weight
        + " g"
        + (locked ? ", locked" : "");
  }
}

package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.TestClient.prefixed;

import java.util.List;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HallOfSelectionTest extends ProtocolTest {
  private static final String CHANGER =
      "arch guild_door\nx 1\nslaying %s\nhp 1\nsp 1\narch fencer_class\nend\nend\n";

  private String hall;
  private String town;

  @BeforeEach
  void buildTheHall() {
    town = map("town", 3, 3, "", "");
    hall = map("hall", 3, 3, "", CHANGER.formatted(town));
    stage.content(
        ".arc",
        """
        Object old_start
        type 22
        subtype 1
        slaying %s
        race /halls
        end
        Object guild_door
        type 57
        speed 1
        no_pick 1
        end
        Object fencer_class
        name fencer
        type 37
        Dex 1
        end
        """
            .formatted(hall));
    restartWith("settings", "hall_of_selection true");
  }

  private TestClient atTheStats() {
    var client = server.connect("tick 1");
    client.exchange("addme", "query");
    client.exchange("reply Old", "query");
    client.exchange("reply sesame", "query");
    assertThat(client.exchange("reply sesame", "query")).startsWith("query 2 ");
    return client;
  }

  private Player player() {
    return stage.core().roster.named("Old");
  }

  @Test
  void aNewCharacterHasNoClassUntilItWalksThroughOneOfTheHallsDoors() {
    var client = atTheStats();
    client.exchange("reply n", "query");
    client.enter("reply d");
    assertThat(player().square().map().path()).isEqualTo(hall);
    assertThat(player().sheet().get(SheetKeys.CLASS)).isEmpty();

    client.type("east");
    client.until(() -> player().square().map().path().equals(town));

    assertThat(player().sheet().get(SheetKeys.CLASS)).isEqualTo("fencer");
    assertThat(player().bed().path()).isEqualTo(town);
  }

  @Test
  void anyOtherKeyShowsTheNextRaceWhichMayHaveAHallOfItsOwn() {
    Archetype second = game().characters.origins.races().get(1);
    stage.mapFile("/halls/" + second.id(), "arch map\nwidth 3\nheight 3\nend\n");
    var client = atTheStats();
    client.exchange("reply n", "query");
    client.exchange("reply x", "query");

    client.enter("reply D");

    assertThat(player().body().archetype()).isEqualTo(second);
    assertThat(player().square().map().path()).isEqualTo("/halls/" + second.id());
  }

  @Test
  void twoNumbersSwapStatsAndQQuits() {
    var client = atTheStats();
    String[] before = client.messages.get(client.messages.size() - 1).split(" +", -1);

    client.exchange("reply 1", "query");
    client.exchange("reply 7", "query");

    String[] after = client.messages.get(client.messages.size() - 1).split(" +", -1);
    assertThat(List.of(after[2], after[20]))
        .containsExactly(before[20], before[2])
        .doesNotHaveDuplicates();
    assertThat(client.exchange("reply q", "query")).contains("What is your name?");
  }

  @Test
  void methodOneGoesThroughTheHallAndMethodTwoDoesNot() {
    var client = server.connect("tick 1 loginmethod 1").account("accountnew", "Ada");
    client.exchange("createplayer " + prefixed("Old") + prefixed("pw"), "query");
    client.exchange("reply n", "query");
    client.enter("reply d");
    server.play("Bea");

    assertThat(player().square().map().path()).isEqualTo(hall);
    assertThat(stage.core().roster.named("Bea").square().map().path()).isNotEqualTo(hall);
  }
}

package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.app.Adventurer.at;
import static org.crosswind.app.Adventurer.beside;
import static org.crosswind.app.Adventurer.with;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.quests.Journal;
import org.crosswind.game.quests.Progress;
import org.crosswind.protocol.TestClient;
import org.crosswind.world.Direction;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new deckhand finishes the three quests of the bundled world. */
class PlaythroughTest {
  private static final String TOWN = "/world/gullhaven";
  private static final String INN = "/harbour/inn";
  private static final String MARTA = "Marta the innkeeper";
  private static final String ODILE = "Odile the apothecary";
  private static final String ALDOUS = "Aldous the keeper";

  private static final int UNPAID = 0x200;

  @TempDir Path folder;
  private Adventurer ada;

  @Test
  void aNewPlayerFinishesTheThreeQuests() throws IOException {
    try (var server = new RunningServer(folder)) {
      ada = new Adventurer(server, "Ada", "islander", "deckhand");

      learnTheRopes();
      goShopping();
      returnTheLadle();
      cureTheKeeper();
      returnTheLens();

      assertThat(
              server.<List<Progress>>ask(
                  game ->
                      new Journal(game.core.roster.named("Ada").sheet(), game.core.content.quests())
                          .all()))
          .hasSize(3)
          .allMatch(Progress::isOver);
      assertThat(ada.client.packets).filteredOn(packet -> packet.startsWith("addquest")).hasSize(3);
      assertThat(ada.client.stats.get(Adventurer.LEVEL)).as("level").isGreaterThanOrEqualTo(3);
    }
  }

  private void learnTheRopes() {
    ada.client.until(() -> ada.client.messages.stream().anyMatch(text -> text.contains("MOVING")));
    assertThat(ada.tell("Harbourmaster Quill", "fight")).contains("dummies");
    ada.until(
        () -> ada.client.stats.get(Adventurer.EXPERIENCE) > 0,
        () -> ada.stepTowards(with("straw dummy")));
  }

  private void goShopping() {
    ada.enter("/harbour/shop");
    crossTheMats();
    ada.walkTo(with("bottle of water"));
    ada.client.act("move " + ada.client.tag + " " + ada.client.item(0, "of water").tag() + " 1");
    assertThat(waterIsUnpaid()).isTrue();

    crossTheMats();

    assertThat(waterIsUnpaid()).isFalse();
    assertThat(ada.carried("of water")).isEqualTo(1);
    ada.enter(TOWN);
  }

  private boolean waterIsUnpaid() {
    return (ada.client.item(ada.client.tag, "of water").flags() & UNPAID) != 0;
  }

  private void crossTheMats() {
    BooleanSupplier inside = () -> ada.look(here -> here.y() < 6);
    boolean before = inside.getAsBoolean();
    ada.until(() -> inside.getAsBoolean() != before, () -> ada.stepTowards(with("shop mat")));
  }

  private void returnTheLadle() {
    ada.enter(INN);
    assertThat(ada.tell(MARTA, "hello")).contains("golden ladle");
    ada.tell(MARTA, "yes");
    assertThat(ada.tell(MARTA, "done")).contains("locked door");

    ada.persevere(
        () -> {
          ada.enter(INN);
          ada.enter("/dungeons/cellar");
          pull(3, 4);
          roll(Direction.EAST, 8, 5, 3);
          unlock("cellar key");
          defeat("Rat King", "golden ladle");
          ada.enter(INN);
        });

    assertThat(ada.type("quest info 1")).contains("Take the ladle to Marta");
    assertThat(ada.tell(MARTA, "here")).contains("My ladle!");
    assertThat(ada.carried("ladle")).isZero();
    wear("helmet");
    ada.enter(TOWN);
  }

  private void cureTheKeeper() {
    assertThat(ada.tell(ALDOUS, "hello")).contains("wheezes");
    ada.enter("/harbour/lab");
    ada.tell(ODILE, "yes");
    ada.until(() -> ada.carried("tonic") > 0, this::brew);
    ada.enter(TOWN);

    assertThat(ada.tell(ALDOUS, "drink")).contains("I can speak!");
    wear("oilskin cloak");
  }

  /** One try, which may fail. */
  private void brew() {
    TestClient client = ada.client;
    ada.enter(TOWN);
    ada.fetch("samphire", 3);
    ada.enter("/harbour/lab");
    assertThat(ada.tell(ODILE, "again")).contains("use_skill alchemy");
    ada.walkTo(with("cauldron"));
    int pot = client.item(0, "cauldron").tag();
    ada.type("apply");
    assertThat(client.item(client.tag, "samphire").count())
        .as("one stack, wherever it grew")
        .isGreaterThanOrEqualTo(3);
    ada.type("drop 3 samphire");
    ada.type("drop 1 bottle of water");
    assertThat(client.at(pot)).map(TestClient.Item::count).containsExactlyInAnyOrder(3, 1);
    ada.type("use_skill alchemy");
    client.at(pot).forEach(left -> client.act("move " + client.tag + " " + left.tag() + " 0"));
  }

  private void returnTheLens() {
    assertThat(ada.tell(ALDOUS, "yes")).contains("north road");

    ada.persevere(
        () -> {
          ada.walkTo(square -> square.map().path().equals("/world/downs"));
          ada.enter("/dungeons/sea_cave");
          roll(Direction.NORTH, 4, 11, 2);
          roll(Direction.SOUTH, 10, 9, 2);
          roll(Direction.WEST, 10, 11, 2);
          pull(17, 12);
          pull(21, 12);
          unlock("captain's key");
          defeat("Captain Marl", "lighthouse lens");
          ada.enter("/world/downs");
          // Gullhaven may have been swapped out by now, and comes back as its edge gets near.
          ada.walkTo(square -> square.y() == square.map().height() - 1);
        });
    ada.persevere(() -> ada.walkTo(beside(ALDOUS)));

    assertThat(ada.tell(ALDOUS, "here")).contains("Not a scratch");
    assertThat(ada.carried("longsword")).isPositive();
  }

  private void wear(String gift) {
    assertThat(ada.type("apply " + gift)).contains(gift);
  }

  private void pull(int x, int y) {
    ada.walkTo(at(x, y));
    ada.until(
        () ->
            ada.look(
                here -> here.find(thing -> thing.name().equals("lever")).get(IntField.VALUE) != 0),
        () -> ada.client.act("apply " + ada.client.item(0, "lever").tag()));
  }

  /** Rolls the boulder that starts on a square so many squares in a line. */
  private void roll(Direction way, int x, int y, int squares) {
    for (int i = 0; i < squares; i++) {
      Predicate<Square> boulder = at(x + i * way.dx(), y + i * way.dy()).and(with("boulder"));
      Predicate<Square> behind = at(x + (i - 1) * way.dx(), y + (i - 1) * way.dy());
      ada.until(
          () -> !ada.sees(boulder),
          () -> ada.stepTowards(ada.look(behind::test) ? boulder : behind));
    }
  }

  private void unlock(String key) {
    if (ada.sees(with("locked door"))) {
      ada.fetch(key, 1);
      ada.rest();
      ada.until(() -> !ada.sees(with("locked door")), () -> ada.stepTowards(with("locked door")));
    }
  }

  private void defeat(String boss, String keepsake) {
    ada.slay(boss);
    ada.fetch(keepsake, 1);
  }
}

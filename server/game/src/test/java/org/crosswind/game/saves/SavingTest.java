package org.crosswind.game.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.EAST;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.Values;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.Orders;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.treasure.Generation;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class SavingTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void aGiftOverAUniqueFloorIsNeitherLostNorDoubledWheneverTheCrashComes(int ticks, Stage stage) {
    String vault = stage.map("@.").put('@', "flagstone", "unique 1").save();
    var giver = stage.newPlayer().goTo(vault);
    var taker = stage.newPlayer().goTo(vault);
    giver.give("ruby", "nrof 10");
    giver.type("save");
    Commands commands = stage.core().commands;
    Stream.of("drop 4 ruby", "quit")
        .forEach(
            line ->
                giver
                    .player()
                    .orders()
                    .add(new Orders.Order(() -> commands.run(giver.player(), line, 0), () -> {})));
    Stream.of("stay", "stay", "stay", "west", "take ruby")
        .forEach(
            line ->
                taker
                    .player()
                    .orders()
                    .add(new Orders.Order(() -> commands.run(taker.player(), line, 0), () -> {})));

    stage.tick(ticks);
    stage.crash();

    GameObject onFloor = stage.load(vault).square(0, 0).find(ObjectType.GEM);
    assertThat(
            stage.resume("Ada").carried("ruby")
                + stage.resume("Bea").carried("ruby")
                + (onFloor == null ? 0 : onFloor.count()))
        .isEqualTo(10);
  }

  @Test
  void savingTheReceiverAlsoSavesTheGiver(Stage stage) {
    String room = stage.map("@.").save();
    var giver = stage.newPlayer().goTo(room);
    giver.give("ruby", "nrof 10");
    giver.type("save");
    giver.type("drop 4 ruby");
    giver.walk(EAST);
    var taker = stage.newPlayer().goTo(room);
    taker.type("take ruby");

    assertThat(taker.type("save")).isEqualTo("Saved.");
    stage.crash();

    assertThat(List.of(stage.resume("Ada").carried("ruby"), stage.resume("Bea").carried("ruby")))
        .containsExactly(6, 4);
  }

  @Test
  void everyChangeIsSavedWithinASecond(Stage stage) {
    var hero = stage.map("@.").enter();
    hero.walk(EAST);
    hero.give("ruby");

    stage.tick((int) Clock.ticksIn(Duration.ofSeconds(1)));
    stage.crash();
    hero = stage.resume("Ada");

    assertThat(List.of(hero.square().x(), hero.carried("ruby"))).containsExactly(1, 1);
  }

  @Test
  @Stock
  void aCharacterComesBackIdentical(Stage stage) {
    var hero = stage.newPlayer("pl_dragon", "wizard_class");
    IntStream.range(0, 30)
        .forEach(
            i -> stage.core().treasures.give("uncommon_items", hero.body(), Generation.at(999)));
    hero.type("save");
    List<Values> before =
        hero.body().snapshotContents().stream().flatMap(SavingTest::everything).toList();

    stage.crash();
    GameObject back = stage.resume("Ada").body();

    assertThat(before).hasSizeGreaterThan(30);
    assertThat(back.snapshotContents().stream().flatMap(SavingTest::everything)).isEqualTo(before);
    assertThat(back.values()).isEqualTo(hero.body().values());
  }

  private static Stream<Values> everything(Blueprint object) {
    return Stream.concat(
        Stream.of(object.values()), object.inventory().stream().flatMap(SavingTest::everything));
  }

  @Test
  void anItemWhoseArchetypeHasGoneIsKept(Stage stage) {
    stage.newPlayer().type("quit");
    stage.await(
        stage
            .store()
            .write(
                List.of(
                    Change.put(
                        "character/ada/belongings",
                        "arch relic\nname old relic\nvalue 7\nend\n"))));

    stage.resume("Ada").type("quit");

    assertThat(stage.await(stage.store().read("character/ada/belongings")).get(""))
        .isEqualTo("arch relic\nname old relic\nvalue 7\nend\n");
  }
}

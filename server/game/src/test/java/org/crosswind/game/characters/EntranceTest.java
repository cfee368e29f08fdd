package org.crosswind.game.characters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crosswind.world.Direction.EAST;

import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Player;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.wiring.Core;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class EntranceTest {
  private static CompletableFuture<Player> create(Stage stage, String account, String name) {
    return stage
        .game()
        .characters
        .entrance
        .createInAccount(account, name, stage.design("human_player", "warrior_class"), "127.0.0.1");
  }

  @Test
  void ofTwoWhoCreateOneNameAtOnceOnlyTheFirstGetsIt(Stage stage) {
    var first = create(stage, "One", "Twin");
    var second = create(stage, "Two", "twin");

    assertThat(stage.await(first).name()).isEqualTo("Twin");
    assertThatThrownBy(() -> stage.await(second)).hasMessageContaining("already");
  }

  @Test
  void aCrowdThatWaitedForTheGameToOpenEntersOneAtATime(Stage stage) throws InterruptedException {
    var opening = new CompletableFuture<Void>();
    Core core = stage.core();
    core.roster.openAfter(opening);
    var entries = Stream.of("Ada", "Bea", "Cyd").map(name -> create(stage, name, name)).toList();
    stage.tick();
    opening.complete(null);

    var counts = new ArrayList<Integer>();
    while (core.mailbox.runNext(0) || core.mailbox.hasParcel()) {
      core.mailbox.runParcel();
      counts.add(core.roster.all().size());
    }

    assertThat(counts).containsSubsequence(0, 1, 2, 3);
    assertThat(entries).map(entry -> entry.join().name()).containsExactly("Ada", "Bea", "Cyd");
  }

  @Test
  void aDeletedCharacterLeavesNothingAndItsNameIsFree(Stage stage) {
    stage.map("@").at("/room").save();
    var hero = stage.newPlayer().goTo("~ada/room");
    hero.give("ruby", "nrof 2");
    hero.type("drop 1 ruby");
    hero.type("delete");
    assertThat(hero.reply("y")).isEqualTo("Nothing was deleted.");
    assertThat(hero.player().isGone()).isFalse();

    hero.type("delete");
    hero.reply("ada");
    stage.runUntil(hero.player()::isGone);
    stage.tick(Checkpoints.INTERVAL);

    assertThat(stage.await(stage.store().read("")).keySet()).noneMatch(key -> key.contains("ada"));
    assertThat(stage.await(create(stage, "Other", "Ada")).body().contents()).isEmpty();
    assertThat(stage.load("~ada/room").square(0, 0).find(ObjectType.GEM)).isNull();
  }

  @Test
  void anotherAccountCannotPlayACharacter(Stage stage) {
    stage.newPlayer().type("quit");

    assertThatThrownBy(
            () ->
                stage.await(
                    stage.game().characters.entrance.resumeInAccount("Bea", "Ada", "127.0.0.1")))
        .hasMessageContaining("not in your account");
  }

  @Test
  void aSecondLoginTakesTheCharacterOverWithNothingDoubled(Stage stage) {
    var first = stage.map("@").enter();
    first.give("ruby", "nrof 3");
    first.type("save");
    first.type("drop 1 ruby");

    var second = stage.resume("Ada");

    assertThat(first.player().parting()).isEqualTo(Player.Parting.REPLACED);
    assertThat(stage.core().roster.all()).containsExactly(second.player());
    assertThat(List.of(second.carried("ruby"), second.underfoot("ruby"))).containsExactly(2, 1);
  }

  @ParameterizedTest
  @CsvSource({"59, 1", "61, 0"})
  void afterAnHourAwayACharacterWakesInItsBed(int minutes, int x, Stage stage) {
    stage.map("@.").put('@', "prop", "type 106", "no_pick 1").enter().type("apply");
    stage.resume("Ada").walk(EAST, 1).type("quit");

    stage.passRealTime(Duration.ofMinutes(minutes));

    assertThat(stage.resume("Ada").square().x()).isEqualTo(x);
  }

  @Test
  void aCharacterWhoseMapHasGoneStillGetsIn(Stage stage) {
    stage.map("@").at("/doomed").enter().type("quit");
    stage.crash();
    stage.mapFile("/doomed", "");

    assertThat(stage.resume("Ada").map().path()).isEqualTo("/stage/lobby");
  }

  @Test
  void anUnreadableSaveIsRefusedAndLeftAlone(Stage stage) {
    stage.newPlayer().type("quit");
    stage.await(stage.store().write(List.of(Change.put("character/ada/sheet", "scrambled"))));

    assertThatThrownBy(() -> stage.resume("Ada")).hasMessageContaining("cannot be read");
    assertThat(stage.await(stage.store().read("character/ada/sheet"))).containsValue("scrambled");
  }

  @Test
  void boughtStatisticsAreHeldToTheLimitsAndRolledOnesToTheirTotal(Stage stage) {
    Origins origins = stage.game().characters.origins;

    assertThatThrownBy(() -> origins.checkBought(Maps.toMap(IntField.STATS, stat -> 13)))
        .hasMessage("You have only 84 points to spend.");
    assertThatThrownBy(() -> origins.checkBought(Maps.toMap(IntField.STATS, stat -> 2)))
        .hasMessage("Str must be from 3 to 18.");
    assertThat(origins.roll().values().stream().mapToInt(n -> n).sum()).isEqualTo(105);
  }

  @Test
  @Stock
  void aWarriorStartsInItsGear(Stage stage) {
    var hero = stage.newPlayer();

    assertThat(Stream.of("long sword", "chain mail", "shield").map(hero::item))
        .allMatch(item -> item.is(Flag.APPLIED) && item.is(Flag.STARTEQUIP));
    assertThat(new Endowment(hero.player()).stat(IntField.STR)).isEqualTo(20);
  }
}

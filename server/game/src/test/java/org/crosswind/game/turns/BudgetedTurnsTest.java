package org.crosswind.game.turns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.RequestBudget;
import org.crosswind.game.engine.RequestBudgets;
import org.crosswind.game.items.Hands;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.HandTicker;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class BudgetedTurnsTest {
  private final HandTicker ticker = new HandTicker();
  private final RequestBudgets budgets = new RequestBudgets(ticker);
  private Stage stage;

  /** A player whose commands each take so long. */
  private final class Sender {
    final Player player;
    int done;

    Sender() {
      this(stage.newPlayer());
    }

    Sender(Actor actor) {
      player = actor.player();
      player.orders().setBudget(budgets.open());
    }

    Sender send(int commands, double millis) {
      for (int i = 0; i < commands; i++) {
        player.orders().add(new Orders.Order(() -> ticker.pass(millis), () -> done++));
      }
      return this;
    }
  }

  @BeforeEach
  void keep(Stage given) {
    stage = given;
  }

  /** Returns the milliseconds that it took. */
  private double tick() {
    double before = ticker.millis();
    budgets.beginTick();
    budgets.begin(RequestBudgets.Round.COMMANDS);
    stage.tick();
    return ticker.millis() - before;
  }

  private double ticks(int count) {
    return IntStream.range(0, count).mapToDouble(i -> tick()).sum();
  }

  @Test
  void aCostlyFloodSlowsOnlyItsSenderToFiveMillisecondsATick() {
    Sender flooder = new Sender().send(1000, 10);
    var bystander = new Sender();

    for (int i = 1; i <= 400; i++) {
      bystander.send(3, 0);
      assertThat(tick()).isLessThanOrEqualTo(30);
      assertThat(bystander.done).isEqualTo(3 * i);
    }
    int before = flooder.done;
    ticks(100);

    assertThat(flooder.done - before).isEqualTo(50);
  }

  @Test
  void oneSlowCommandIsForgivenButTheNextIsADebt() {
    Sender sender = new Sender().send(1, 1900).send(1, 0);

    ticks(2);
    assertThat(sender.done).isEqualTo(2);

    sender.send(1, 620).send(1, 0);
    ticks(95);
    assertThat(sender.done).isEqualTo(3);
    ticks(10);
    assertThat(sender.done).isEqualTo(4);
  }

  @Test
  void forgivenessComesBackWithQuiet() {
    Sender sender = new Sender().send(1, 2000);
    ticks(1100);

    sender.send(1, 1000).send(1, 0);
    ticks(2);

    assertThat(sender.done).isEqualTo(3);
  }

  @Test
  void anotherPlayersSlowFirstScriptCostsNobodyATurn() {
    new Sender().send(1, 800);
    Sender later = new Sender().send(10, 0.1);

    tick();

    assertThat(later.done).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"60, 4", "200, 0.5", "30, 15"})
  void aCrowdOfFloodersSharesOneLimitAndStarvesNobody(int flooders, double millis) {
    List<Sender> crowd =
        IntStream.range(0, flooders).mapToObj(i -> new Sender().send(500, millis)).toList();
    var bystander = new Sender();
    // Until each has had a turn, nothing tells the flooders from the bystander.
    ticks(25);

    for (int i = 1; i <= 300; i++) {
      bystander.send(1, 0.05);
      assertThat(tick()).isLessThanOrEqualTo(2 * (20 + millis));
      assertThat(bystander.done).isEqualTo(i);
    }

    IntSummaryStatistics shares =
        crowd.stream().mapToInt(sender -> sender.done).summaryStatistics();
    assertThat(shares.getMin()).isGreaterThan(10).isGreaterThan(shares.getMax() / 3);
  }

  @Test
  void aNewConnectionInheritsTheDebt() {
    Sender sender = new Sender().send(1, 2520);
    tick();
    RequestBudget fresh = budgets.open();
    fresh.inherit(sender.player.orders().budget());
    sender.player.orders().setBudget(fresh);

    sender.send(1, 0);
    ticks(90);
    assertThat(sender.done).isOne();
    ticks(20);
    assertThat(sender.done).isEqualTo(2);
  }

  @Test
  void whatOthersAreSentIsChargedToTheSpeaker() {
    var speaker = new Sender();
    IntStream.range(0, 40).forEach(i -> new Sender());
    Runnable broadcast = () -> stage.core().roster.tellAll(Tone.SHOUT, "a".repeat(50_000));
    IntStream.range(0, 10)
        .forEach(
            i -> speaker.player.orders().add(new Orders.Order(broadcast, () -> speaker.done++)));

    tick();

    assertThat(speaker.done).isEqualTo(2);
  }

  @Test
  void theCostOfShowingAnOutcomeIsSetAsideBeforeTheCommand() {
    List<Sender> crowd = IntStream.range(0, 30).mapToObj(i -> new Sender().send(1, 0)).toList();
    tick();
    crowd.forEach(sender -> sender.player.orders().budget().spendOnUpdate(() -> ticker.pass(4.25)));

    crowd.forEach(sender -> sender.send(1, 0));
    tick();

    assertThat(crowd).filteredOn(sender -> sender.done == 2).hasSize(5);
  }

  private Actor dropperOf(int things) {
    Actor hero = stage.map("@.").enter();
    IntStream.range(0, things).forEach(i -> hero.give("ruby", "value " + i));
    stage.core().events.on(Hands.Dropped.class, dropped -> ticker.pass(1));
    var sender = new Sender(hero);
    hero.player()
        .orders()
        .add(
            new Orders.Order(
                () -> stage.core().commands.run(sender.player, "drop ruby", 0), () -> {}));
    return hero;
  }

  @Test
  void aLongDropGoesOnOverSeveralTicksAheadOfTheNextCommand() {
    Actor hero = dropperOf(100);
    var carriedAtNext = new ArrayList<Integer>();
    hero.player()
        .orders()
        .add(new Orders.Order(() -> carriedAtNext.add(hero.carried("ruby")), () -> {}));

    assertThat(tick()).isEqualTo(20);
    assertThat(hero.underfoot("ruby")).isEqualTo(20);
    ticks(20);

    assertThat(hero.underfoot("ruby")).isEqualTo(100);
    assertThat(carriedAtNext).containsExactly(0);
  }

  @Test
  void theRestOfALongDropIsGivenUpIfThePlayerIsMoved() {
    Actor hero = dropperOf(100);
    tick();

    stage.core().movement.moveQuietly(hero.body(), hero.map().square(1, 0));
    ticks(20);

    assertThat(hero.carried("ruby")).isEqualTo(80);
    assertThat(hero.player().orders().isEmpty()).isTrue();
  }

  @Test
  void slowTurnsOfAPlayersEffectsWaitForLaterTicksAndNoneIsLost() {
    Actor hero = stage.map("@").enter();
    new Sender(hero);
    ActiveBehaviour slow =
        self -> {
          ticker.pass(5.25);
          self.destroy();
        };
    stage.core().behaviours.add(slow, ObjectType.GEM);
    for (int i = 0; i < 20; i++) {
      GameObject effect =
          stage.create("prop", "type " + ObjectType.GEM.number(), "speed 1", "speed_left 1");
      Owners.set(effect, hero.body());
      hero.square().addApart(effect);
    }

    assertThat(IntStream.range(0, 5).mapToDouble(i -> tick()).toArray())
        .containsExactly(26.25, 26.25, 26.25, 26.25, 0);
  }

  @Test
  void aPlayerKnownToBeCheapGoesBeforeACrowdOfNewcomers() {
    List<Sender> crowd = IntStream.range(0, 60).mapToObj(i -> new Sender()).toList();
    Sender regular = new Sender().send(1, 0.05);
    tick();

    crowd.forEach(sender -> sender.send(100, 4));
    regular.send(1, 0.05);
    ticks(2);

    assertThat(regular.done).isEqualTo(2);
  }
}

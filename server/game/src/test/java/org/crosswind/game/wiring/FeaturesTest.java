package org.crosswind.game.wiring;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.features.Setup;
import org.crosswind.game.gods.GodsFeature;
import org.crosswind.game.shops.ShopsFeature;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.turns.ObjectTurns;
import org.junit.jupiter.api.Test;

@Staged
class FeaturesTest {
  @Test
  void everyEventThatSeveralFeaturesHearHasItsOrderStated(Stage stage) {
    Map<Class<?>, List<Class<?>>> stated =
        ListenerOrder.ROWS.stream()
            .collect(toMap(ListenerOrder.Row::event, ListenerOrder.Row::features));
    var heard =
        Maps.filterValues(
            stage.core().events.listeningFeatures().asMap(), features -> features.size() > 1);

    assertThat(heard).isNotEmpty();
    heard.forEach(
        (event, features) ->
            assertThat(stated.getOrDefault(event, List.of()))
                .as("the row of %s in ListenerOrder", event.getName())
                .containsSubsequence(features));
  }

  @Test
  void listenersRunInTheStatedOrderAndOutsideOnesLast() {
    var events = new Events();
    var heard = new ArrayList<String>();
    events.on(String.class, event -> heard.add("outside"));
    events.listenAs(ShopsFeature.class, () -> events.on(String.class, event -> heard.add("shops")));
    events.listenAs(GodsFeature.class, () -> events.on(String.class, event -> heard.add("gods")));

    events.order(String.class, List.of(GodsFeature.class, ShopsFeature.class));
    events.fire("event");

    assertThat(heard).containsExactly("gods", "shops", "outside");
  }

  @Test
  void aServiceIsBuiltOnceAndBeforeItIsUsed(Stage stage) {
    Surroundings outside = stage.core().outside;
    var setup =
        new Setup(
            outside.content(),
            outside.config(),
            new Dice(1),
            outside.store(),
            outside.background(),
            outside.wallClock(),
            ObjectTurns::needsTurns);

    assertThatIllegalStateException()
        .isThrownBy(() -> setup.get(Fortune.class))
        .withMessageContaining("No feature has shared Fortune yet");
    Fortune fortune = setup.share(new Fortune(setup.dice));
    assertThat(setup.get(Fortune.class)).isSameAs(fortune);
    assertThatIllegalStateException()
        .isThrownBy(() -> setup.share(new Fortune(setup.dice)))
        .withMessage("Fortune is built twice");
  }

  @Test
  @SuppressWarnings("deprecation")
  void aGameThatAnOutsideProgramPutsTogetherHasEachRuleOnce(Stage stage) {
    var core = new Core(Surroundings.headless(stage.core().content, stage.core().config));
    WorldWiring.install(core);
    var items = new ItemsWiring(core);

    assertThat(new CombatWiring(core, items).harm).isSameAs(core.service(Harm.class));
    assertThat(core.commands.all().keySet()).isEqualTo(stage.core().commands.all().keySet());
    assertThat(core.behaviours.of(stage.create("prop", "type 66"))).containsExactly(core.exits);
  }
}

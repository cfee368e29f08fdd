package org.crosswind.game.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
class TurnCostTest {
  @Test
  void aTickCostsWhatTheCreatureGainsInOne(Stage stage) {
    GameObject creature = stage.create("prop", "speed -0.25");
    creature.setSpeedLeft(0);

    TurnCost.turns(creature, 2);
    assertThat(creature.speedLeft()).isEqualTo(-2);

    TurnCost.ticks(creature, 2);
    assertThat(creature.speedLeft()).isEqualTo(-2.5);
  }
}

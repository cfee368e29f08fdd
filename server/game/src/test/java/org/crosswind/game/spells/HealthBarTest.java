package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.Stock;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class HealthBarTest {
  private static void probe(Wizard wizard, int level) {
    Stage stage = wizard.stage();
    stage
        .game()
        .magic
        .casting
        .cast(
            new Cast(
                wizard.body(),
                stage.create("rod_light", "level " + level),
                stage.create("spell_probe"),
                Direction.EAST));
  }

  @Test
  void aStrongerProbeShowsAFinerBarForAWhile(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 1);
    GameObject kobold = wizard.put(2, 0, "kobold", "speed 0", "hp 70", "maxhp 100");

    probe(wizard, 14);
    assertThat(HealthBar.over(kobold)).isNull();
    probe(wizard, 20);
    assertThat(HealthBar.over(kobold)).isEqualTo("hpbar_standard_15");
    probe(wizard, 44);
    probe(wizard, 20);
    assertThat(HealthBar.over(kobold)).isEqualTo("hpbar_standard_21");
    stage.tick(1400);
    assertThat(HealthBar.over(kobold)).isNotNull();
    stage.runUntil(() -> HealthBar.over(kobold) == null);
  }

  @Test
  void poisonColoursTheBar(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 1);
    GameObject kobold = wizard.put(2, 0, "kobold", "speed 0", "hp 100", "maxhp 100");
    stage.game().combat.afflictions.poison(kobold, wizard.body(), 5);

    probe(wizard, 15);

    assertThat(HealthBar.over(kobold)).isEqualTo("hpbar_poisoned_30");
    assertThat(stage.core().content.archetypes().find(HealthBar.over(kobold))).isNotNull();
  }
}

package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Sprite;
import org.crosswind.world.Viewpoint;
import org.junit.jupiter.api.Test;

@Staged
@Bundled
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
  @Stock
  void poisonColoursTheBar(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 1);
    GameObject kobold = wizard.put(2, 0, "kobold", "speed 0", "hp 100", "maxhp 100");
    stage.game().combat.afflictions.poison(kobold, wizard.body(), 5);

    probe(wizard, 15);

    assertThat(HealthBar.over(kobold)).isEqualTo("hpbar_poisoned_30");
    assertThat(stage.core().content.archetypes().find(HealthBar.over(kobold))).isNotNull();
  }

  @Test
  @Stock
  void barsAndSpeechBubblesAreDrawnOnTheTopLayer(Stage stage) {
    Wizard wizard = Wizard.inHall(stage, 1);
    wizard.put(2, 0, "kobold", "speed 0", "hp 70", "maxhp 100");
    wizard.put(0, 2, "kobold", "speed 0", "unaggressive 1", "msg\n@match *\nHello.\nendmsg");
    wizard.put(0, 3, "kobold", "speed 0", "msg\n@match *\nDie!\nendmsg");

    probe(wizard, 20);
    stage.tick();

    var view = new Viewpoint(9, 9);
    view.update(wizard.body().square(), wizard.body(), true);
    assertThat(
            Stream.of(view.look(6, 4), view.look(4, 6))
                .map(
                    look ->
                        stage
                            .core()
                            .content
                            .faces()
                            .byNumber(Sprite.picture(look.sprite(9)))
                            .name()))
        .containsExactly("hpbar_standard_15.111", "speech.111");
    assertThat(view.look(4, 7).sprite(9)).isZero();
  }
}

package org.crosswind.game.alchemy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The backfires that reach beyond the cauldron. */
@Staged
@Bundled
class EruptionsTest {
  @ParameterizedTest
  @CsvSource({"45, bomb|fireball", "60, fireball", "150, loose_magic"})
  void aBlastAFireballOrAStormDestroysTheIngredientsAndStrikesTheCrafter(
      int roll, String effect, Stage stage) {
    Actor hero =
        stage
            .map(".....\n.....\n..@..\n.....\n.....")
            .put('@', "cauldron", Sketch.thing("salt"))
            .enter();
    GameObject cauldron = hero.item("cauldron");
    var sources = new HashSet<String>();
    stage
        .core()
        .events
        .on(Harm.Attacked.class, attacked -> sources.add(attacked.source().archetype().id()));

    stage.game().alchemy.backfires.strike(hero.player(), cauldron, null, roll);
    stage.tick(200);

    assertThat(cauldron.contents()).isEmpty();
    assertThat(sources).anyMatch(source -> source.matches(effect));
  }
}

package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
@Bundled(props = false)
class BundledMaterialsTest {
  /** How many of 200 things of a material an attack destroys or cancels. */
  private static long losses(Stage stage, int material, AttackType type) {
    GameObject source = stage.create("silvercoin", "dam 20");
    return IntStream.range(0, 200)
        .filter(
            i -> {
              GameObject item =
                  stage
                      .create("silvercoin")
                      .inventory()
                      .add(stage.create("silvercoin", "material " + material, "cursed 1"));
              stage.game().combat.itemSaves.expose(item, source, type.bit());
              boolean lost = item.isDestroyed() || !item.is(Flag.CURSED);
              item.destroy();
              return lost;
            })
        .count();
  }

  @Test
  void paperBurnsIronHardlyDoesAndBothCanBeCancelled(Stage stage) {

    assertThat(losses(stage, 1, AttackType.FIRE)).isBetween(150L, 190L);
    assertThat(losses(stage, 2, AttackType.FIRE)).isLessThan(20);
    assertThat(losses(stage, 1, AttackType.CANCELLATION)).isBetween(80L, 120L);
    assertThat(losses(stage, 2, AttackType.CANCELLATION)).isBetween(80L, 120L);
  }
}

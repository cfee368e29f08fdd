package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
@Bundled
class RangesTest {
  private Ring ring;

  @BeforeEach
  void enter(Stage stage) {
    ring = Ring.on(stage).stripped();
  }

  private Ranges.Slot selected() {
    return ring.rules().ranges.selected(ring.hero().player());
  }

  @Test
  void wieldingSelectsTheSkillAndUnwieldingNothing(Stage stage) {
    ring.equip("bow");
    assertThat(selected()).isEqualTo(Ranges.Slot.BOW);

    GameObject sword = ring.equip("sword");
    assertThat(selected()).isEqualTo(Ranges.Slot.SKILL);

    stage.game().items.equipment.takeOff(ring.hero().body(), sword);
    assertThat(selected()).isNull();
  }

  @Test
  void rotatingPassesThroughNothing() {
    ring.equip("bow");

    var seen = new ArrayList<Ranges.Slot>();
    for (int i = 0; i < 3; i++) {
      ring.hero().type("rotateshoottype");
      seen.add(selected());
    }

    assertThat(seen).containsExactly(Ranges.Slot.SKILL, null, Ranges.Slot.BOW);
  }
}

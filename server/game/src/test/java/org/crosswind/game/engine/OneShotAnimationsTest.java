package org.crosswind.game.engine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class OneShotAnimationsTest {
  private long now;
  private final OneShotAnimations animations = new OneShotAnimations(() -> now);
  private Faces faces;
  private GameObject lamp;
  private Animation flash;

  @BeforeEach
  void makeLamp(Stage stage) {
    stage
        .pictures("off.111", "dim.111", "bright.111")
        .content(
            ".face",
            "animation lamp\noff.111\nmina\nanimation lamp_flash\ndim.111\nbright.111\nmina\n");
    faces = stage.core().content.faces();
    lamp = stage.create("prop", "face off.111", "animation lamp");
    flash = requireNonNull(OneShotAnimations.withSuffix(faces, lamp, "flash"));
  }

  private List<String> shownFor(int ticks) {
    var shown = new ArrayList<String>();
    for (int i = 0; i < ticks; i++, now++) {
      animations.tick();
      shown.add(lamp.shownFace().name());
    }
    return shown;
  }

  @Test
  void anAnimationPlaysOnceAndIsNotRestarted() {
    animations.play(lamp, flash);
    assertThat(shownFor(1)).containsExactly("dim.111");

    animations.play(lamp, flash);
    assertThat(shownFor(3)).containsExactly("bright.111", "off.111", "off.111");
  }

  @Test
  void aPartIsPlayedAndThenTheCallerTakesOver() {
    animations.play(lamp, flash, 1, () -> 1, () -> lamp.showFrame(flash.frames().get(0)));

    assertThat(shownFor(2)).containsExactly("bright.111", "dim.111");
  }

  @Test
  void anUnknownSuffixFindsNothing() {
    assertThat(OneShotAnimations.withSuffix(faces, lamp, "flicker")).isNull();
  }
}

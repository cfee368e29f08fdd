package org.crosswind.game.masters;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

@Staged
class ShutdownClockTest {
  @Test
  void aShutdownComesOnTimeThoughTheClockIsSetBack(Stage stage) {
    ServerControls controls = stage.game().characters.controls;
    stage.newPlayer().dungeonMaster().type("shutdown 5");

    stage.passRealTime(Duration.ofHours(-1));
    assertThat(controls.isShutdownDue()).isFalse();
    stage.passRealTime(Duration.ofMinutes(5));

    assertThat(controls.isShutdownDue()).isTrue();
  }
}

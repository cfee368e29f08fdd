package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the tests that run scripts on a stage share. Any trouble that a test has not taken fails it.
 */
@Staged
abstract class ScriptedTest {
  @TempDir Path local;
  Stage stage;
  Scripted python;

  @BeforeEach
  void prepare(Stage given) {
    stage = given;
    python = new Scripted(stage, local);
  }

  /** The troubles so far, which no longer count against the test. */
  List<String> takeTroubles() {
    List<String> taken =
        python.troubles.stream().map(trouble -> trouble.place() + " " + trouble.message()).toList();
    python.troubles.clear();
    return taken;
  }

  @AfterEach
  void finish() {
    python.close();
    assertThat(python.troubles).isEmpty();
  }
}

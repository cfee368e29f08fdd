package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.Layer;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problems;
import org.crosswind.python.bench.HeadlessGame;
import org.crosswind.python.bench.TestRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs module.py the way a scripter's own tests are run. */
@Stock
class ModuleTest {
  @TempDir Path folder;

  private String run(Path file, Content content) {
    var out = new StringWriter();
    Config config = Config.load(null, new Problems());
    boolean passed =
        new TestRun(
                () ->
                    new HeadlessGame(
                        content, config, folder.resolve("local"), Duration.ofMinutes(1)),
                file,
                new PrintWriter(out))
            .run();
    return out + (passed ? "PASSED" : "FAILED");
  }

  @Test
  void theModuleDoesWhatItsReferenceSays() throws Exception {
    Path file = Path.of(getClass().getResource("module.py").toURI());
    assertThat(run(file, StockWorld.content())).endsWith("PASSED");
  }

  @Test
  void aTestFailsIfItOrAScriptRaises() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.py"),
            """
        import Crossfire, CrossfireTest
        def test_wrong():
            assert 1 == 2, 'arithmetic'
        def test_missing_script():
            ruby = Crossfire.ObjectFromText('arch ruby\\nevent_user /nowhere.py\\nend')
            ruby.Event(ruby, ruby, '')
        def test_right():
            pass
        """);
    assertThat(run(file, StockWorld.content()))
        .containsSubsequence(
            "FAIL  test_wrong",
            "line 3",
            "arithmetic",
            "FAIL  test_missing_script",
            "nowhere.py",
            "ok    test_right",
            "1 passed, 2 failed",
            "FAILED");
  }

  @Test
  void theTutorialsQuestPassesItsOwnTest() {
    Path quest = Path.of("../../docs/scripting/lost-ring");
    Content content =
        Content.load(List.of(Layer.of(StockWorld.DATA), Layer.of(quest)), new Problems());
    assertThat(run(quest.resolve("test_ring.py"), content)).endsWith("PASSED");
  }
}

package org.crosswind.tools.atlas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Progress;
import org.crosswind.tools.check.Checker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoppedAtlasTest {
  /** Studies a world while the JVM is shutting down. */
  public static void main(String[] folder) {
    List<Layer> layers = List.of(Layer.of(Path.of(folder[0])));
    var edition = new Edition(1, Content.load(layers, new Problems()));
    Runnable study =
        () -> {
          edition.study(
              (files, shown) -> Checker.check(layers, null, files, shown).findings(),
              List.of(),
              Progress.SILENT,
              () -> true);
          System.out.print("ended");
        };
    Runtime.getRuntime().addShutdownHook(new Thread(study));
  }

  @Test
  void stoppingWhileJythonStartsPrintsNothing(@TempDir Path root) throws IOException {
    new Folder(root).write("maps/a.py", "pass\n");
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                root.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).isEqualTo("ended");
  }
}

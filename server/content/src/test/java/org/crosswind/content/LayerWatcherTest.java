package org.crosswind.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class LayerWatcherTest {
  @TempDir Path root;
  private final BlockingQueue<Path> reported = new LinkedBlockingQueue<>();

  /** Everything that is reported up to that file. */
  private List<Path> until(String file) throws InterruptedException {
    var seen = new ArrayList<Path>();
    while (!seen.contains(root.resolve(file))) {
      seen.add(reported.take());
    }
    return seen;
  }

  @Test
  void reportsFilesInNewFoldersAndPassesOverScratchFiles() throws Exception {
    var folder = new Folder(root);
    Layer layer = Layer.of(root);
    var watcher = LayerWatcher.start(List.of(layer), reported::addAll);
    try (watcher) {
      folder.write(".rat.arc.swp", "x").write("rat.arc~", "x").write("rat.arc", "x");
      assertThat(until("rat.arc")).containsOnly(root.resolve("rat.arc"));

      folder.write("maps/deep/down/cellar", "x");
      until("maps/deep/down/cellar");
      folder.write("maps/deep/down/well", "x");
      until("maps/deep/down/well");
      Files.delete(root.resolve("rat.arc"));
      until("rat.arc");
    }
    assertThat(layer.current().maps()).isEqualTo(root.resolve("maps"));
  }

  @Test
  void inOurLayoutOnlyTheFoldersOfContentCount() throws Exception {
    var folder = new Folder(root).write("archetypes/rat.arc", "x").write("target/old", "x");
    var watcher = LayerWatcher.start(List.of(Layer.of(root)), reported::addAll);
    try (watcher) {
      folder.write("target/new", "x").write("treasures/rat.trs", "x");

      assertThat(until("treasures/rat.trs")).containsOnly(root.resolve("treasures/rat.trs"));
    }
  }
}

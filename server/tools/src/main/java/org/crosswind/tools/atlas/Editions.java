package org.crosswind.tools.atlas;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.Layer;
import org.crosswind.content.LayerWatcher;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Progress;
import org.crosswind.tools.check.Checker;
import org.jspecify.annotations.Nullable;

/** Keeps an edition that is true to the files. */
final class Editions implements AutoCloseable {
  private final List<Layer> layers;
  private final @Nullable Path configFolder;
  private final Progress progress;
  private final ExecutorService student =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setNameFormat("atlas-study").setDaemon(true).build());
  private final AtomicReference<Edition> current = new AtomicReference<>();
  private final LayerWatcher watcher;

  Editions(List<Layer> layers, @Nullable Path configFolder, Progress progress) throws IOException {
    this.layers = layers;
    this.configFolder = configFolder;
    this.progress = progress;
    // A save during the first load waits for it, and is not missed.
    synchronized (this) {
      watcher = LayerWatcher.start(layers, this::saved);
      // Starting from any number lets an open page notice that the atlas was restarted.
      publish(new Edition(new Random().nextInt(Integer.MAX_VALUE), load()), List.of());
    }
  }

  Edition current() {
    return requireNonNull(current.get());
  }

  private List<Layer> layersNow() {
    return layers.stream().map(Layer::current).toList();
  }

  /** The check reports its faults. */
  private Content load() {
    return Content.load(layersNow(), new Problems());
  }

  private synchronized void saved(Set<Path> changed) {
    Edition old = current();
    Predicate<Path> amongMaps =
        file -> old.content().mapFolders().stream().anyMatch(file::startsWith);
    // A folder, or what was one, may hold definitions.
    boolean redefined =
        changed.stream().anyMatch(file -> FileKind.of(file) != null || !Files.isRegularFile(file));
    if (redefined || changed.stream().anyMatch(amongMaps)) {
      publish(
          old.next(redefined ? load() : old.content(), changed),
          changed.stream()
              .filter(Files::isRegularFile)
              .filter(file -> amongMaps.test(file) || FileKind.of(file) != null)
              .toList());
    }
  }

  private void publish(Edition edition, List<Path> saved) {
    current.set(edition);
    student.execute(
        () ->
            edition.study(
                (files, shown) -> Checker.check(layersNow(), configFolder, files, shown).findings(),
                saved,
                progress,
                () -> current.get() == edition && !student.isShutdown()));
  }

  @Override
  public void close() throws IOException {
    watcher.close();
    student.shutdown();
  }
}

package org.crosswind.content;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reports the files that are saved, added or removed in some layers, in new folders too. To load
 * them again, use {@link Layer#current}.
 */
public final class LayerWatcher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LayerWatcher.class);

  /** An editor saves in several steps, so changes are gathered until there is a pause. */
  private static final long PAUSE_MILLIS = 80;

  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final List<Layer> layers;
  private final Consumer<Set<Path>> listener;
  private final WatchService service = FileSystems.getDefault().newWatchService();

  /** Through symbolic links, one folder may have several paths. */
  private final Map<WatchKey, Set<Path>> folders = new HashMap<>();

  /** The folders that are watched with everything under them. */
  private final Set<Path> trees = new HashSet<>();

  private LayerWatcher(List<Layer> layers, Consumer<Set<Path>> listener) throws IOException {
    this.layers = List.copyOf(layers);
    this.listener = listener;
  }

  /**
   * Watches from now until it is closed.
   *
   * @param listener is called on the watcher's own thread with the paths that changed. A folder
   *     among them stands for anything under it.
   */
  public static LayerWatcher start(List<Layer> layers, Consumer<Set<Path>> listener)
      throws IOException {
    var watcher = new LayerWatcher(layers, listener);
    try {
      watcher.coverLayers(file -> {});
    } catch (IOException e) {
      watcher.close();
      throw e;
    }
    var thread = new Thread(watcher::run, "layer-watcher");
    thread.setDaemon(true);
    thread.start();
    return watcher;
  }

  private void coverLayers(Consumer<Path> found) throws IOException {
    for (Layer layer : layers) {
      Layer now = layer.current();
      if (now.root() != null) {
        watch(now.root());
      }
      for (Path path :
          Stream.concat(now.definitions().stream(), Stream.ofNullable(now.maps())).toList()) {
        if (!Files.isDirectory(path)) {
          watch(requireNonNullElse(path.getParent(), Path.of("")));
        } else if (!trees.contains(path)) {
          watchTree(path, found);
        }
      }
    }
  }

  private void watch(Path folder) throws IOException {
    WatchKey key = folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE);
    folders.computeIfAbsent(key, unused -> new HashSet<>()).add(folder);
  }

  /**
   * Files may be written into a new folder before it is watched, so those already there are
   * reported.
   */
  private void watchTree(Path top, Consumer<Path> found) throws IOException {
    Files.walkFileTree(
        top,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Layer.MAX_FOLDER_DEPTH,
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (isScratch(folder) && !folder.equals(top)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            try {
              watch(folder);
            } catch (NoSuchFileException goneAgain) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            trees.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isScratch(file)) {
              found.accept(file);
            }
            return FileVisitResult.CONTINUE;
          }

          /** Loading the layer reports what cannot be read. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException cause) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** Hidden files, and the backups and locks of editors. */
  private static boolean isScratch(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.startsWith("#") || name.endsWith("~");
  }

  private void run() {
    try {
      while (true) {
        var changed = new TreeSet<Path>();
        WatchKey key = service.take();
        long deadline = System.nanoTime() + LONGEST_WAIT_NANOS;
        while (key != null) {
          gather(key, changed);
          key =
              System.nanoTime() - deadline < 0
                  ? service.poll(PAUSE_MILLIS, TimeUnit.MILLISECONDS)
                  : null;
        }
        report(changed);
      }
    } catch (ClosedWatchServiceException | InterruptedException closed) {
      LOG.debug("No longer watching for changed files");
    }
  }

  private void report(Set<Path> changed) {
    try {
      if (!changed.isEmpty()) {
        listener.accept(changed);
      }
    } catch (RuntimeException e) {
      LOG.error("Fault while taking up {}", changed, e);
    }
  }

  private void gather(WatchKey key, Set<Path> changed) {
    List<Path> paths = List.copyOf(folders.getOrDefault(key, Set.of()));
    List<WatchEvent<?>> events = key.pollEvents();
    if (!key.reset()) {
      folders.remove(key);
    }
    for (WatchEvent<?> event : events) {
      for (Path folder : paths) {
        // When the system has lost events, anything in the folder may have changed.
        Path path = event.context() instanceof Path name ? folder.resolve(name) : folder;
        try {
          if (path.equals(folder) || !isScratch(path)) {
            note(folder, path, event.kind(), changed);
          }
        } catch (IOException | UncheckedIOException e) {
          LOG.warn("{}: cannot be watched for changes: {}", path, e.getMessage());
        }
      }
    }
  }

  private void note(Path folder, Path path, WatchEvent.Kind<?> kind, Set<Path> changed)
      throws IOException {
    if (kind.equals(ENTRY_DELETE) && trees.contains(path)) {
      trees.removeIf(tree -> tree.startsWith(path));
      folders.values().forEach(paths -> paths.removeIf(other -> other.startsWith(path)));
    }
    if (!Files.isDirectory(path)) {
      changed.add(path);
    } else if (!kind.equals(ENTRY_MODIFY)) {
      if (trees.contains(folder)) {
        watchTree(path, changed::add);
      } else {
        coverLayers(changed::add);
      }
    }
  }

  @Override
  public void close() throws IOException {
    service.close();
  }
}

package org.crosswind.tools.atlas;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.tools.MapTree;
import org.crosswind.tools.Progress;
import org.crosswind.tools.check.Finding;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The world between two saves. Its index and findings fill in while it is already being shown. */
final class Edition {
  private static final Logger LOG = LoggerFactory.getLogger(Edition.class);
  private static final int KEPT_SHEETS = 8;

  /**
   * @param checks how many checks have finished, so that a page knows when to ask for findings
   */
  record Status(long revision, boolean indexed, int checks, boolean checked, String activity) {}

  /** Checks some files, or with none the whole world. */
  interface Examiner {
    List<Finding> check(List<Path> files, Progress progress);
  }

  private final long revision;
  private final Content content;
  private final SortedMap<String, Path> maps;
  private final Supplier<List<Hit>> definitions;
  private final Map<String, List<Hit>> index = new ConcurrentHashMap<>();
  private final Map<String, MapSheet> sheets =
      CacheBuilder.newBuilder().maximumSize(KEPT_SHEETS).<String, MapSheet>build().asMap();
  private volatile List<Finding> findings = List.of();
  private volatile Status status;

  Edition(long revision, Content content) {
    this.revision = revision;
    this.content = content;
    maps = MapTree.maps(content);
    definitions = Suppliers.memoize(() -> Indexer.definitions(content));
    status = new Status(revision, false, 0, false, "Reading maps");
  }

  /**
   * The edition after a save. It starts with the findings of the other files, and if the
   * definitions are the same, with their index.
   */
  Edition next(Content now, Set<Path> saved) {
    var next = new Edition(revision + 1, now);
    Predicate<Path> untouched = file -> saved.stream().noneMatch(file::startsWith);
    next.findings =
        findings.stream().filter(finding -> untouched.test(Path.of(finding.file()))).toList();
    if (now == content) {
      next.maps.forEach(
          (path, file) -> {
            List<Hit> hits = index.get(path);
            if (hits != null && file.equals(maps.get(path)) && untouched.test(file)) {
              next.index.put(path, hits);
            }
          });
    }
    return next;
  }

  /**
   * Checks the saved files, then reads and checks everything. It gives up once it is no longer
   * wanted.
   */
  void study(Examiner examiner, List<Path> saved, Progress progress, BooleanSupplier wanted) {
    Progress shown =
        (task, done, total) -> {
          if (!wanted.getAsBoolean()) {
            throw new CancellationException();
          }
          status =
              new Status(
                  revision,
                  index.size() == maps.size(),
                  status.checks,
                  false,
                  task + ": " + done + " of " + total);
          progress.report(task, done, total);
        };
    try {
      if (!saved.isEmpty() && wanted.getAsBoolean()) {
        findings =
            Stream.concat(findings.stream(), examiner.check(saved, shown).stream())
                .distinct()
                .toList();
        status = new Status(revision, false, 1, false, "Reading maps");
      }
      int done = 0;
      for (String path : maps.keySet()) {
        index.computeIfAbsent(path, unused -> Indexer.map(content, path));
        shown.report("Reading maps", ++done, maps.size());
      }
      findings =
          examiner.check(
              List.of(), (task, part, total) -> shown.report("Checking. " + task, part, total));
      long errors = findings.stream().filter(Finding::isError).count();
      status =
          new Status(
              revision,
              true,
              status.checks + 1,
              true,
              "Maps: "
                  + maps.size()
                  + ", errors: "
                  + errors
                  + ", warnings: "
                  + (findings.size() - errors));
    } catch (RuntimeException fault) {
      if (wanted.getAsBoolean() && !isExiting()) {
        LOG.error("Could not check the world", fault);
        status =
            new Status(
                revision, status.indexed, status.checks, false, "The check failed: " + fault);
      }
    }
  }

  /** Jython cannot start while the JVM shuts down, which shows only by its hooks being closed. */
  private static boolean isExiting() {
    try {
      return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException closed) {
      return true;
    }
  }

  Content content() {
    return content;
  }

  Status status() {
    return status;
  }

  List<String> maps() {
    return List.copyOf(maps.keySet());
  }

  MapSheet sheet(String path) {
    return sheets.computeIfAbsent(
        MapPaths.normalise(path), normal -> new MapSheet(content, normal));
  }

  List<Search.Group> search(String query) {
    return Search.in(
        Stream.concat(definitions.get().stream(), index.values().stream().flatMap(List::stream)),
        query);
  }

  /** Those of one map, or with null all. */
  List<Finding> findings(@Nullable String path) {
    return path == null
        ? findings
        : findings.stream().filter(finding -> path.equals(finding.map())).toList();
  }
}

package org.crosswind.python;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crosswind.python.files.Folders;
import org.crosswind.python.runtime.CodeCache;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.python.runtime.PyValues;
import org.python.core.PyException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Does ahead of time, on another thread, what would otherwise stall the tick in which a script is
 * first used.
 */
final class WarmUp {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);
  private static final ImmutableList<String> MODULES =
      ImmutableList.of(
          "sys",
          "os",
          "random",
          "string",
          "time",
          "math",
          "re",
          "datetime",
          "cjson",
          "shelve",
          "sqlite3");

  private WarmUp() {}

  /** Call it before the game's thread has the interpreter. */
  static void importLibraries(Interpreter interpreter) throws IOException {
    for (String module : MODULES) {
      interpreter.importer().load(module);
    }
    // The first match loads some 150 classes.
    var unused =
        interpreter.importer().load("re").invoke("match", PyValues.of("a"), PyValues.of("a"));
  }

  /** A file that does not compile is reported when it is run. */
  static void compile(
      Folders folders, CodeCache cache, String under, int depth, BooleanSupplier cancelled) {
    for (Path layer : folders.mapFolders()) {
      Path folder = layer.resolve(under);
      try (Stream<Path> files =
          Files.isDirectory(folder)
              ? Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)
              : Stream.of()) {
        files
            .filter(file -> file.toString().endsWith(".py"))
            .takeWhile(file -> !cancelled.getAsBoolean())
            .forEach(file -> compile(cache, file));
      } catch (IOException | UncheckedIOException e) {
        LOG.debug("Cannot look through {}", folder, e);
      }
    }
  }

  private static void compile(CodeCache cache, Path file) {
    try {
      cache.file(file).code();
    } catch (IOException | PyException e) {
      LOG.debug("Cannot compile {}", file, e);
    }
  }
}

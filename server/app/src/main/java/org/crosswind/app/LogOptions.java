package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for logging. They must be applied before anything logs. */
final class LogOptions {
  private static final String PREFIX = "org.slf4j.simpleLogger.";

  @Option(
      names = {"-log", "--log"},
      paramLabel = "FILE",
      description = "Add the log to this file. Default: standard error.")
  private @Nullable Path file;

  @Option(
      names = {"-d", "--debug"},
      description = "Log more.")
  private boolean debug;

  @Option(
      names = {"-n", "--no-debug"},
      description = "Do not log more; this overrides -d.")
  private boolean quiet;

  void apply() {
    System.setProperty(PREFIX + "log.org.crosswind", debug && !quiet ? "debug" : "info");
    if (file != null) {
      try {
        // The logger would empty a file that it opened itself.
        System.setErr(new PrintStream(new FileOutputStream(file.toFile(), true), true, UTF_8));
      } catch (IOException e) {
        throw new Failure("Cannot write the log: " + e.getMessage(), e);
      }
    }
  }
}

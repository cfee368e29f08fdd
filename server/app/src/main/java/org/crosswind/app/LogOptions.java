package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** The flags for logging. They must be applied before anything logs. */
final class LogOptions {
  private static final String PREFIX = "org.slf4j.simpleLogger.";

  @Option(
      names = {"-log", "--log"},
      paramLabel = "FILE",
      description = "Add the log to this file, which SIGHUP opens again. Default: standard error.")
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
    // The logger writes its dates in the digits and the calendar of this locale.
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    if (file == null) {
      System.setErr(new PrintStream(System.err, true, UTF_8));
      HangupSignal.handle(() -> {});
      return;
    }
    LogFile log = open(file);
    System.setErr(new PrintStream(log, true, UTF_8));
    if (!HangupSignal.handle(() -> reopen(log))) {
      log.followName();
    }
  }

  /** The logger would empty a file that it opened itself. */
  private static LogFile open(Path file) {
    try {
      return new LogFile(file);
    } catch (IOException e) {
      throw new Failure("Cannot write the log: " + e.getMessage(), e);
    }
  }

  private static void reopen(LogFile log) {
    Logger logger = LoggerFactory.getLogger(LogOptions.class);
    try {
      log.reopen();
      logger.info("The log is opened again");
    } catch (IOException e) {
      logger.warn("Cannot open the log again, so it goes on here: {}", e.getMessage());
    }
  }
}

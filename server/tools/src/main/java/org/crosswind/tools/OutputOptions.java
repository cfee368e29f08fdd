package org.crosswind.tools;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.crosswind.content.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Where a tool's results and progress go, and in what form. */
public final class OutputOptions {
  @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
  private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--no-progress", description = "Do not show progress on standard error.")
  private boolean quiet;

  public boolean isJson() {
    return json;
  }

  public PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  public PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  // Java 17 has no Console.isTerminal.
  @SuppressWarnings("SystemConsoleNull")
  public Progress progress() {
    return quiet ? Progress.SILENT : new ProgressLine(err(), System.console() != null);
  }

  /**
   * Prints the result as JSON if that was asked for, or else the lines, with control characters
   * made visible.
   */
  public void print(Object result, Supplier<List<String>> lines) {
    if (json) {
      out().println(Json.indented(result));
    } else {
      lines.get().forEach(line -> out().println(Printable.of(line)));
    }
    out().flush();
  }
}

package org.crosswind.bench;

import java.nio.file.Files;
import org.crosswind.content.StockWorld;
import picocli.CommandLine;

/** The benchmarks' command line. */
@CommandLine.Command(
    name = "server/bench/run",
    description = "Runs one benchmark on Debian's stock world.",
    scope = CommandLine.ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    usageHelpWidth = 110,
    subcommands = {
      Comparison.class,
      Fight.class,
      ScriptedTown.class,
      Scaling.class,
      Stalls.class,
      WorstRequests.class,
      Soak.class,
      Micro.class
    })
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) {
    if (!Files.isDirectory(StockWorld.DATA.resolve("maps"))) {
      System.err.println(
          "The benchmarks need the stock world: apt-get install --no-install-recommends crossfire-server crossfire-maps");
      System.exit(1);
    }
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (problem, command, parsed) -> {
              if (!(problem instanceof CannotRun)) {
                throw problem;
              }
              command.getErr().println(problem.getMessage());
              return CommandLine.ExitCode.SOFTWARE;
            });
  }
}

package org.crosswind.tools.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.OutputOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Lists the mistakes in a world. */
@CommandLine.Command(
    name = "check",
    description =
        "Finds mistakes in archetypes, lists, formulae, maps, scripts and dialogs. Exits with 1 if any is an error.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 110,
    footer = {
      "",
      "Examples:",
      "  crosswind check                              the bundled world",
      "  crosswind check --stock -data mine mine      only your own layer",
      "  crosswind check --stock /scorn/shops --json  one folder of maps"
    })
public final class CheckCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "PATH",
      description = "Files, folders or map paths to report on. Default: the whole world.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--errors-only", description = "Count warnings, but do not list them.")
  private boolean errorsOnly;

  @CommandLine.Mixin private OutputOptions output = new OutputOptions();
  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  @Override
  public Integer call() {
    CheckReport all =
        Checker.check(options.layers(), options.configFolder(), paths, output.progress());
    List<Finding> listed =
        all.findings().stream().filter(finding -> finding.isError() || !errorsOnly).toList();
    output.print(
        new CheckReport(
            all.maps(), all.scripts(), all.dialogs(), all.errors(), all.warnings(), listed),
        () -> listed.stream().map(Finding::toString).toList());
    if (!output.isJson()) {
      output
          .err()
          .println(
              count(all.errors(), "error")
                  + " and "
                  + count(all.warnings(), "warning")
                  + "; read "
                  + count(all.maps(), "map")
                  + ", "
                  + count(all.scripts(), "script")
                  + " and "
                  + count(all.dialogs(), "dialog")
                  + ".");
      output.err().flush();
    }
    return all.errors() > 0 ? 1 : 0;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}

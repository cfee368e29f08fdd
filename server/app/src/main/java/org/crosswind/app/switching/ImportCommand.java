package org.crosswind.app.switching;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crosswind.app.upkeep.StateOptions;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Imports a C server's state by hand. */
@CommandLine.Command(
    name = "import",
    description =
        "Adds a C server's state to the saved game, and reports what it took. Both servers must be stopped. It exits with 1 if something was not taken.",
    footer = {
      "",
      "Examples:",
      "  crosswind import /var/games/crossfire --stock --dry-run",
      "  crosswind import /var/games/crossfire --stock -local /var/lib/crosswind"
    })
public final class ImportCommand implements Callable<Integer> {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      description = "The C server's state folder. It is only read.")
  private Path source = Path.of("");

  @Option(names = "--dry-run", description = "Report, and import nothing.")
  private boolean dryRun;

  @Option(
      names = "--replace",
      description =
          "Overwrite the saved game's own maps, scores, clock and script data. Accounts and characters are never overwritten.")
  private boolean replace;

  @CommandLine.Mixin private StateOptions state = new StateOptions();
  @CommandLine.Mixin private Subfolders subfolders = new Subfolders();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    Layout layout = subfolders.of(source);
    if (!layout.holdsState()) {
      throw new Failure(
          source + " is not a C server's state folder: it has no accounts, players or clockdata.");
    }
    Content content = state.content.load(output.err());
    Config config = state.loadConfig();
    Report report;
    try (H2Store store = state.open()) {
      var importer =
          new Importer(store, content, config, new Passwords(Runnable::run, Passwords.MEMORY_KIB));
      Importer.Plan plan = importer.plan(layout, replace);
      if (!dryRun) {
        importer.carryOut(plan);
      }
      report = plan.report();
    }
    output.print(report.result(), report::lines);
    if (dryRun) {
      output.err().println("This was a dry run: nothing was imported.");
      output.err().flush();
    }
    return report.isComplete() ? 0 : 1;
  }
}

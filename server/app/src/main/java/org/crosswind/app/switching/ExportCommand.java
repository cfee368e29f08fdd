package org.crosswind.app.switching;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import org.crosswind.app.upkeep.StateOptions;
import org.crosswind.content.Content;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Writes the C server's files. */
@CommandLine.Command(
    name = "export",
    description =
        "Writes the saved game as a C server's state folder. The server must be stopped. It exits with 1 if something could not be written.",
    footer = {
      "",
      "Examples:",
      "  crosswind export back --stock",
      "  crosswind export back --stock --old-passwords /var/games/crossfire"
    })
public final class ExportCommand implements Callable<Integer> {
  @CommandLine.Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path target = Path.of("");

  @Option(
      names = "--old-passwords",
      paramLabel = "DIR",
      description =
          "The C server's old state folder. Its passwords stand in for those that the C server cannot check, which otherwise get new ones.")
  private @Nullable Path old;

  @CommandLine.Mixin private StateOptions state = new StateOptions();
  @CommandLine.Mixin private Subfolders subfolders = new Subfolders();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    state.existing();
    if (old != null && !subfolders.of(old).holdsState()) {
      throw new Failure(
          "--old-passwords names " + old + ", which is not a C server's state folder.");
    }
    Content content = state.content.load(output.err());
    Report report;
    try (H2Store store = state.openToRead()) {
      report =
          new Exporter(store, content)
              .export(subfolders.of(target), old == null ? null : subfolders.of(old));
    } catch (CompletionException e) {
      throw new Failure(
          "The export is incomplete: " + Throwables.getRootCause(e).getMessage() + ".", e);
    }
    output.print(report.result(), report::lines);
    return report.isComplete() ? 0 : 1;
  }
}

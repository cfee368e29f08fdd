package org.crosswind.app.upkeep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.content.Internal;
import org.crosswind.content.text.TextFiles;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.Contents;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Checks a saved game or a backup, and changes nothing. */
@CommandLine.Command(
    name = "verify",
    description =
        "Checks every checksum of the saved game or of a backup, and reads it to the last object. It changes nothing, and exits with 1 if anything is damaged. The server may be running.",
    footer = {
      "",
      "Examples:",
      "  crosswind verify --stock",
      "  crosswind verify monday.gz --stock"
    })
@Internal
public final class VerifyCommand implements Callable<Integer> {
  private record Result(
      String source,
      boolean whole,
      int entries,
      long characters,
      long objects,
      long faultCount,
      List<EntryCheck.Fault> faults) {}

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A backup, or the folder of a saved game. Default: the folder of -local.")
  private @Nullable Path file;

  @CommandLine.Mixin private StateOptions state = new StateOptions();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    Path source = source();
    var contents = new Contents();
    var check = new EntryCheck(state.content.load(output.err()));
    if (Files.isDirectory(source)) {
      try (SavedGame game = SavedGame.openToRead(source)) {
        contents.counting(game.entries("")).forEach(check);
      }
    } else {
      try {
        contents.counting(BackupFile.entries(source)).forEach(check);
      } catch (IOException e) {
        throw new Failure(source + ": " + TextFiles.cannotRead(e) + ".", e);
      }
    }
    var result =
        new Result(
            source.toString(),
            check.faults == 0,
            contents.entries(),
            contents.characters(),
            check.objects,
            check.faults,
            check.listed);
    output.print(result, () -> lines(result, contents, source));
    return result.whole ? 0 : 1;
  }

  private Path source() {
    if (file == null) {
      return state.existing();
    }
    Path folder = file.endsWith(H2Store.FILE) ? file.toAbsolutePath().getParent() : file;
    return folder != null && Files.isDirectory(folder) ? StateOptions.existing(folder) : file;
  }

  private static List<String> lines(Result result, Contents contents, Path source) {
    var lines = new ArrayList<String>();
    result.faults.forEach(fault -> lines.add(fault.toString()));
    lines.add(
        source
            + (result.whole
                ? " is whole."
                : " has faults in " + result.faultCount + " of its entries.")
            + " Entries: "
            + result.entries
            + ". Characters: "
            + result.characters
            + ". Objects: "
            + result.objects
            + ".");
    if (!result.whole && Files.isDirectory(source)) {
      lines.add(
          contents.isWhole()
              ? "To bring back one part, run: crosswind restore FILE --character NAME, or --apartment NAME"
              : "To mend it, stop the server and run: " + DamagedGame.repairCommand(source));
    }
    return lines;
  }
}

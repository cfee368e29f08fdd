package org.crosswind.app.upkeep;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.BackupFolder;
import org.crosswind.storage.Contents;
import org.crosswind.storage.DamagedGame;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Copies the saved game to one file. */
@CommandLine.Command(
    name = "backup",
    description = "Writes the whole saved game to one file. The server may be running.",
    footer = {
      "",
      "Examples:",
      "  crosswind backup --stock",
      "  crosswind backup -local /var/lib/crosswind /mnt/safe/monday.gz"
    })
public final class BackupCommand implements Callable<Integer> {
  private record Result(String file, int entries, long characters) {}

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Default: a new file in backups/ in the state folder. Only a backup is overwritten.")
  private @Nullable Path file;

  @CommandLine.Mixin private StateOptions state = new StateOptions();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    Path folder = state.existing();
    BackupFile.Written written;
    try (SavedGame game = SavedGame.openToRead(folder)) {
      written = write(game, target(folder));
    }
    Contents contents = written.contents();
    if (!contents.isWhole()) {
      throw new Failure(
          "There is damage to "
              + DamagedGame.names(contents.damaged())
              + ", so no backup was replaced. All the rest is in "
              + written.file()
              + ". To mend the game, stop the server and run: "
              + DamagedGame.repairCommand(folder));
    }
    var result = new Result(written.file().toString(), contents.entries(), contents.characters());
    output.print(
        result,
        () -> List.of("Wrote " + result.file + ". Characters in it: " + result.characters + "."));
    return 0;
  }

  private Path target(Path folder) {
    if (file == null) {
      return fresh(folder, "crosswind");
    }
    if (Files.isDirectory(file)) {
      return BackupFolder.fresh(file, "crosswind", ".gz");
    }
    if (Files.exists(file) && !BackupFile.isOne(file)) {
      throw new Failure(file + " is not a backup, so it is not overwritten. Give another name.");
    }
    return file;
  }

  private static Path fresh(Path folder, String start) {
    try {
      return new BackupFolder(folder).fresh(start);
    } catch (IOException e) {
      throw new Failure(
          "Cannot write a backup in " + folder + ": " + StateOptions.reason(e) + ".", e);
    }
  }

  /** A backup of a damaged game gets a name of its own, beside the one asked for. */
  private static BackupFile.Written write(SavedGame game, Path file) {
    try {
      Path folder = requireNonNull(file.toAbsolutePath().getParent());
      return BackupFile.write(game.entries(""), file, BackupFolder.fresh(folder, "damaged", ".gz"));
    } catch (IOException e) {
      throw new Failure("Cannot write " + file + ": " + StateOptions.reason(e) + ".", e);
    }
  }

  /** Keeps the game as it is before something in it is overwritten, and returns where. */
  static Path keep(SavedGame game, Path folder, String before) {
    return write(game, fresh(folder, "before-" + before)).file();
  }
}

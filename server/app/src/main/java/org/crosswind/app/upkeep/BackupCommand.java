package org.crosswind.app.upkeep;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.crosswind.game.accounts.Names;
import org.crosswind.storage.BackupFile;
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
    Path target =
        file == null
            ? fresh(folder.resolve("backups"), "crosswind", ".gz")
            : Files.isDirectory(file) ? fresh(file, "crosswind", ".gz") : file;
    if (Files.exists(target) && !BackupFile.isOne(target)) {
      throw new Failure(target + " is not a backup, so it is not overwritten. Give another name.");
    }
    Map<String, String> entries;
    try (SavedGame game = SavedGame.open(folder)) {
      entries = game.read("");
    }
    write(entries, target);
    var result = new Result(target.toString(), entries.size(), characters(entries));
    output.print(
        result,
        () -> List.of("Wrote " + target + ". Characters in it: " + result.characters + "."));
    return 0;
  }

  static long characters(Map<String, String> entries) {
    return entries.keySet().stream()
        .filter(key -> key.startsWith(Names.CHARACTERS) && key.endsWith("/sheet"))
        .count();
  }

  static void write(Map<String, String> entries, Path file) {
    try {
      BackupFile.write(entries, file);
    } catch (IOException e) {
      throw new Failure(
          "Cannot write "
              + file
              + ": "
              + (e instanceof NoSuchFileException
                  ? "there is no such folder"
                  : e instanceof AccessDeniedException ? "permission denied" : e.getMessage())
              + ".",
          e);
    }
  }

  /** A name in the folder that no file has, with the time in UTC. */
  static Path fresh(Path folder, String start, String ending) throws IOException {
    Files.createDirectories(folder);
    String stem =
        start
            + DateTimeFormatter.ofPattern("-yyyyMMdd-HHmmss")
                .withZone(ZoneOffset.UTC)
                .format(Instant.now());
    Path file = folder.resolve(stem + ending);
    for (int copy = 2; Files.exists(file); copy++) {
      file = folder.resolve(stem + "-" + copy + ending);
    }
    return file;
  }

  /** Keeps the game as it is before something in it is overwritten, and returns where. */
  static Path keep(SavedGame game, Path folder, String before) throws IOException {
    Path file = fresh(folder.resolve("backups"), "before-" + before, ".gz");
    write(game.read(""), file);
    return file;
  }
}

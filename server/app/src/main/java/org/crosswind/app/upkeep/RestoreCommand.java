package org.crosswind.app.upkeep;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.Callable;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.saves.Change;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.FolderLock;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Brings back the saved game, or a part of it, from a backup. */
@CommandLine.Command(
    name = "restore",
    description =
        "Brings back everything from a backup, which needs the server stopped; or one character or apartment, whose owner must not be playing. What it replaces is kept in backups/.",
    footer = {
      "",
      "Examples:",
      "  crosswind restore monday.gz --stock",
      "  crosswind restore monday.gz --character Ada",
      "  crosswind restore monday.gz --apartment Ada/harbour/room"
    })
public final class RestoreCommand implements Callable<Integer> {
  private record Result(List<String> restored, @Nullable String replacedIn) {}

  @CommandLine.Parameters(paramLabel = "FILE", description = "What 'crosswind backup' wrote.")
  private Path file = Path.of("");

  @Option(
      names = "--character",
      paramLabel = "NAME",
      description =
          "Only this character, without its private maps. It returns to the account it had.")
  private @Nullable String character;

  @Option(
      names = "--apartment",
      paramLabel = "NAME[/PATH]",
      description = "Only this character's private maps, or one of them.")
  private @Nullable String apartment;

  @CommandLine.Mixin private StateOptions state = new StateOptions();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    NavigableMap<String, String> backup;
    try {
      backup = BackupFile.read(file);
    } catch (IOException e) {
      throw new Failure(file + ": " + TextFiles.cannotRead(e) + ". Nothing was changed.", e);
    }
    Result result = character == null && apartment == null ? everything(backup) : parts(backup);
    output.print(
        result,
        () ->
            List.of(
                "Restored "
                    + String.join(", and ", result.restored)
                    + "."
                    + (result.replacedIn == null
                        ? ""
                        : " The game as it was is in " + result.replacedIn + ".")));
    return 0;
  }

  /** The database is made afresh beside the old one, which may be too damaged to open. */
  private Result everything(Map<String, String> backup) throws IOException {
    Path folder = Files.createDirectories(state.folder());
    Path database = folder.resolve(H2Store.FILE);
    FolderLock lock = lock(folder);
    try (lock) {
      Path workshop = Files.createTempDirectory(folder, "crosswind-restore");
      try {
        try (var fresh = new SavedGame.Direct(H2Store.open(workshop))) {
          fresh.write(Change.putAll("", backup), List.of());
        }
        Path kept =
            Files.exists(database)
                ? Files.copy(
                    database,
                    BackupCommand.fresh(folder.resolve("backups"), "before-restore", ".mv.db"))
                : null;
        Files.move(workshop.resolve(H2Store.FILE), database, StandardCopyOption.ATOMIC_MOVE);
        return new Result(
            List.of("everything (characters: " + BackupCommand.characters(backup) + ")"),
            kept == null ? null : kept.toString());
      } finally {
        MoreFiles.deleteRecursively(workshop, RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
  }

  private static FolderLock lock(Path folder) throws IOException {
    try {
      return new FolderLock(folder);
    } catch (FolderLock.Taken e) {
      throw new Failure(
          "A server is using "
              + folder
              + ". Stop it to restore everything, or use --character or --apartment.",
          e);
    }
  }

  private Result parts(NavigableMap<String, String> backup) throws IOException {
    try (SavedGame game = SavedGame.open(state.existing())) {
      var salvage = new Salvage(backup, game);
      if (character != null) {
        salvage.character(character);
      }
      if (apartment != null) {
        salvage.apartment(apartment);
      }
      Path kept = BackupCommand.keep(game, state.folder(), "restore");
      game.write(salvage.changes, salvage.characters);
      return new Result(salvage.descriptions, kept.toString());
    }
  }
}

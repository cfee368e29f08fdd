package org.crosswind.app.upkeep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crosswind.content.text.TextFiles;
import org.crosswind.storage.BackupFile;
import org.crosswind.storage.Contents;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.Entries;
import org.crosswind.storage.FolderLock;
import org.crosswind.storage.Replacement;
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
    if (!BackupFile.isOne(file)) {
      // This says what is wrong with it, before anything is made in the folder.
      backup().forEach(entry -> {});
    }
    Result result = character == null && apartment == null ? everything() : parts();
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

  /** A fault of the backup is told apart from one of the place that its entries go to. */
  private Entries backup() {
    return sink -> {
      try {
        BackupFile.entries(file)
            .forEach(
                entry -> {
                  try {
                    sink.accept(entry);
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                });
      } catch (UncheckedIOException e) {
        throw e.getCause();
      } catch (IOException e) {
        throw new Failure(file + ": " + TextFiles.cannotRead(e) + ". Nothing was changed.", e);
      }
    };
  }

  /** The old database is never opened, so it may be damaged in any way. */
  private Result everything() {
    Path folder = state.folder();
    try (var replacement = new Replacement(folder)) {
      var contents = new Contents();
      Optional<Path> kept = replacement.install(contents.counting(backup()), "before-restore");
      String but =
          contents.isWhole()
              ? ""
              : ", with the damage that it had to " + DamagedGame.names(contents.damaged());
      return new Result(
          List.of("everything (characters: " + contents.characters() + ")" + but),
          kept.map(Path::toString).orElse(null));
    } catch (FolderLock.Taken e) {
      throw new Failure(
          "A server is using "
              + folder
              + ". Stop it to restore everything, or use --character or --apartment.",
          e);
    } catch (IOException e) {
      throw new Failure(
          "Cannot restore into "
              + folder
              + ": "
              + StateOptions.reason(e)
              + ". Nothing was changed.",
          e);
    }
  }

  private Result parts() throws IOException {
    try (SavedGame game = SavedGame.open(state.existing())) {
      var restore = new PartialRestore(backup(), game);
      if (character != null) {
        restore.character(character);
      }
      if (apartment != null) {
        restore.apartment(apartment);
      }
      Path kept = BackupCommand.keep(game, state.folder(), "restore");
      game.write(restore.changes, restore.characters);
      return new Result(restore.descriptions, kept.toString());
    }
  }
}

package org.crosswind.app.upkeep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.content.Internal;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.saves.Part;
import org.crosswind.storage.BackupFolder;
import org.crosswind.storage.Contents;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.FolderLock;
import org.crosswind.storage.Replacement;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Mends a damaged saved game, and loses only what is damaged. */
@CommandLine.Command(
    name = "repair",
    description =
        "Mends a damaged saved game. All that is whole stays as it is, and what is damaged comes from the newest backup that has it. A character that no backup has stays closed. The server must be stopped. The damaged file is kept in backups/.",
    footer = {
      "",
      "Examples:",
      "  crosswind repair --stock",
      "  crosswind repair monday.gz --discard"
    })
@Internal
public final class RepairCommand implements Callable<Integer> {
  private record Result(List<String> done, @Nullable String replacedIn) {}

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The backup to take from. Default: those in backups/.")
  private @Nullable Path file;

  @Option(names = "--discard", description = "Give up what is damaged and in no backup.")
  private boolean discard;

  @CommandLine.Mixin private StateOptions state = new StateOptions();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Override
  public Integer call() throws IOException {
    Path folder = state.existing();
    Result result;
    try (var replacement = new Replacement(folder)) {
      Replacement.Remains remains = replacement.remains();
      result =
          remains.needsRepair()
              ? mend(replacement, remains)
              : new Result(
                  List.of("Every entry matches its checksum, so nothing was changed."), null);
    } catch (FolderLock.Taken e) {
      throw new Failure("A server is using " + folder + ". Stop it first.", e);
    } catch (IOException e) {
      throw new Failure(
          "Cannot repair the saved game in " + folder + ": " + StateOptions.reason(e), e);
    }
    output.print(result, result::done);
    return 0;
  }

  private Result mend(Replacement replacement, Replacement.Remains remains) throws IOException {
    var repair = new Repair(remains.damaged());
    remains
        .earlier()
        .ifPresent(why -> repair.done.add("Went on from an earlier state: " + why + "."));
    for (Path backup :
        file != null ? List.of(file) : new BackupFolder(state.folder()).newestFirst()) {
      takeFrom(backup, repair);
    }
    List<String> shared =
        repair.wanted().stream().filter(key -> !Part.of(key).isPersonal()).toList();
    if (discard) {
      repair.discardTheRest();
    } else if (shared.isEmpty()) {
      repair.closeTheRest();
    } else {
      throw new Failure(
          "No backup has a whole copy of "
              + DamagedGame.names(shared)
              + ", so nothing was changed. Name a backup that has, or add --discard to give up what is damaged.");
    }
    var contents = new Contents();
    Path kept =
        replacement
            .install(contents.counting(repair.applyTo(remains.entries())), "before-repair")
            .orElseThrow();
    repair.done.add(
        "The server can be started. Characters in it: "
            + contents.characters()
            + ". The damaged file is kept as "
            + kept
            + ".");
    return new Result(repair.done, kept.toString());
  }

  private void takeFrom(Path backup, Repair repair) {
    try {
      if (!repair.wanted().isEmpty()) {
        repair.takeFrom(backup);
      }
    } catch (IOException e) {
      String fault = backup + ": " + TextFiles.cannotRead(e);
      if (file != null) {
        throw new Failure(fault + ". Nothing was changed.", e);
      }
      repair.done.add("Passed over " + fault + ".");
    }
  }
}

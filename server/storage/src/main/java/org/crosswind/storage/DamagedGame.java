package org.crosswind.storage;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.game.saves.Part;
import org.jspecify.annotations.Nullable;

/** A saved game is damaged or missing. The message names the damage and the command to mend it. */
@Internal
public final class DamagedGame extends IOException {
  private static final int MOST_NAMED = 10;
  private static final String UNTOUCHED = ". The file is untouched. ";

  private DamagedGame(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static DamagedGame missing(Path folder) {
    return new DamagedGame(
        H2Store.FILE
            + " is missing, although a game has been saved there. Put it back, or for a new game give another folder with -local. "
            + restoreAdvice(folder),
        null);
  }

  static DamagedGame beyondRepair(Path folder, IOException cause) {
    return new DamagedGame(
        H2Store.FILE + " is damaged: " + cause.getMessage() + UNTOUCHED + restoreAdvice(folder),
        cause);
  }

  static DamagedGame of(Path folder, Inspection found) {
    String entries =
        found.damaged().isEmpty() ? "" : " There is damage to " + names(found.damaged()) + ".";
    return new DamagedGame(
        found
            .earlier()
            .map(
                why ->
                    H2Store.FILE
                        + " is not as it was last saved: "
                        + why
                        + UNTOUCHED
                        + restoreAdvice(folder)
                        + "\nTo go on from the earlier state that the file holds, run: "
                        + repairCommand(folder)
                        + (entries.isEmpty() ? "" : "\n" + entries.strip()))
            .orElseGet(
                () ->
                    H2Store.FILE
                        + " is damaged in "
                        + names(found.damaged())
                        + UNTOUCHED
                        + "To mend it, at no cost to anything else, run: "
                        + repairCommand(folder)),
        null);
  }

  /** The parts that these keys are in, for a sentence. */
  public static String names(Collection<String> keys) {
    List<Part> parts = keys.stream().map(Part::of).distinct().toList();
    return parts.stream().limit(MOST_NAMED).map(Part::toString).collect(joining(", "))
        + (parts.size() > MOST_NAMED ? " and " + (parts.size() - MOST_NAMED) + " more" : "");
  }

  public static String repairCommand(Path folder) {
    return "crosswind repair -local " + quoted(folder);
  }

  private static String restoreAdvice(Path folder) {
    List<Path> backups = new BackupFolder(folder).newestFirst();
    return (backups.isEmpty()
            ? "The folder has no backup; with one from elsewhere, run: crosswind restore FILE"
            : "To go back to the newest backup, run: crosswind restore " + quoted(backups.get(0)))
        + " -local "
        + quoted(folder);
  }

  /** As a shell wants it, so that the command can be pasted. */
  private static String quoted(Path path) {
    String text = path.toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}

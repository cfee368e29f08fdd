package org.crosswind.tools.edit;

import java.io.IOException;
import java.nio.file.Path;
import org.crosswind.game.saves.Store;
import picocli.CommandLine;

/** The parent of the kinds of edit. */
@CommandLine.Command(
    name = "edit",
    mixinStandardHelpOptions = true,
    description =
        "Makes bulk changes to maps or saved maps. It shows a diff, and changes nothing without --write.",
    subcommands = {
      ObjectEdits.Replace.class,
      ObjectEdits.Delete.class,
      ObjectEdits.SetField.class,
      ObjectEdits.UnsetField.class,
      SquareEdits.Fill.class,
      SquareEdits.CloneArea.class,
      SquareEdits.Overlay.class
    },
    footer = {
      "",
      "Examples:",
      "  crosswind edit replace grass cobbles /world/gullhaven --area 2,2,6,4",
      "  crosswind edit replace apple pearl / --inside '*' --write",
      "  crosswind edit delete cutlass / -local var/bundled",
      "  crosswind edit fill --help"
    })
public final class EditCommand {
  /** Opens the saved game in a folder. A store that can be closed is closed after the edit. */
  public interface SavedGames {
    Store open(Path folder) throws IOException;
  }

  final SavedGames savedGames;

  public EditCommand(SavedGames savedGames) {
    this.savedGames = savedGames;
  }
}

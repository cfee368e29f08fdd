package org.crosswind.game.characters;

import org.crosswind.content.Internal;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.saves.SaveResult;

/** What a player is told of a save, which says "saved" only of what is on the disk. */
@Internal
public final class SaveMessages {
  private static final String WORLD_UNSAVED =
      "Your character is on the disk, but a part of the world could not be written. Please tell the operator.";

  private SaveMessages() {}

  private static boolean isSaved(Player player, SaveResult result) {
    return result.savedCharacter(Names.characterKey(player.name()));
  }

  /** The answer to the command {@code save}. */
  static String answer(Player player, SaveResult result) {
    if (!result.written()) {
      return "The server cannot write to its disk just now. It will keep trying.";
    }
    if (!isSaved(player, result)) {
      return "Your character cannot be written, so its last good save stands. Please tell the operator.";
    }
    if (!result.savedWorld()) {
      return WORLD_UNSAVED;
    }
    return result.isWhole() ? "Saved." : "Saved. Another player's character could not be written.";
  }

  /** Warns a player who leaves while its character is not being saved. */
  static void warnIfUnsaved(Player player, SaveResult result) {
    if (!isSaved(player, result)) {
      player.tell(Tone.SAVING, answer(player, result));
    }
  }

  /** The last words before the server stops. */
  public static String goodbye(Player player, SaveResult result) {
    String outcome =
        !isSaved(player, result)
            ? "The last save failed, so your latest play may be lost. Please tell the operator."
            : result.savedWorld() ? "You have been saved." : WORLD_UNSAVED;
    return "The server is shutting down. " + outcome;
  }
}

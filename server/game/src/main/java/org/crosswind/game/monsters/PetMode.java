package org.crosswind.game.monsters;

import org.crosswind.game.items.Preference;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.GameObject;

/** A player's petmode, which says how pets choose their enemies. */
public enum PetMode {
  /** Follow, and attack what is near the owner or themselves. */
  NORMAL,
  /** Seek and destroy: roam, and attack what they come upon. */
  SAD,
  /** Follow, and attack only what is near the owner or comes for them. */
  DEFEND,
  /** As normal, and on a battleground also attack other players and their pets. */
  ARENA;

  public static final Preference<PetMode> PREFERENCE =
      new Preference<>(SheetKeys.PETMODE.name(), NORMAL);

  /** Parsing the sheet on each turn of each pet would be wasteful. */
  private static final class Known {
    int revision = -1;
    PetMode mode = NORMAL;
  }

  /** The pets of a monster only defend it. */
  static PetMode of(GameObject owner) {
    Player player = Player.of(owner);
    if (player == null) {
      return DEFEND;
    }
    Known known = owner.role(Known.class, Known::new);
    if (known.revision != player.sheet().revision()) {
      known.revision = player.sheet().revision();
      known.mode = PREFERENCE.of(player);
    }
    return known.mode;
  }
}

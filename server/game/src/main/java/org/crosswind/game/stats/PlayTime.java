package org.crosswind.game.stats;

import com.google.common.math.IntMath;
import org.crosswind.content.Internal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;

/** Counts the ticks for which a character has been played. */
@Internal
public final class PlayTime {
  /** Ticks reach the sheet in batches, because each change to a sheet is saved. */
  private static final int BATCH = 2500;

  private static final class Unsaved {
    int ticks;
  }

  private PlayTime() {}

  public static void count(Player player) {
    if (++player.body().role(Unsaved.class, Unsaved::new).ticks >= BATCH) {
      record(player);
    }
  }

  /** Moves the ticks of an unfinished batch to the sheet. */
  static void record(Player player) {
    player.sheet().put(SheetKeys.TICKS_PLAYED, ticks(player));
    player.body().role(Unsaved.class, Unsaved::new).ticks = 0;
  }

  static int ticks(Player player) {
    return IntMath.saturatedAdd(
        player.sheet().get(SheetKeys.TICKS_PLAYED),
        player.body().role(Unsaved.class, Unsaved::new).ticks);
  }
}

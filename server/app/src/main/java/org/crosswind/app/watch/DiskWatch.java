package org.crosswind.app.watch;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.storage.H2Store;

/**
 * Tells dungeon masters when the game is not being saved, every minute, and when it is again. They
 * hear once of damage and of a failed backup.
 */
public final class DiskWatch {
  private static final long REMINDER = Clock.ticksIn(Duration.ofMinutes(1));

  private final SaveState saves;
  private final Roster roster;
  private final Set<Player> alerted = new HashSet<>();
  private final Set<Player> warned = new HashSet<>();
  private List<String> warnings = List.of();

  public DiskWatch(H2Store store, Roster roster) {
    this(SaveState.of(store), roster);
  }

  public DiskWatch(SaveState saves, Roster roster) {
    this.saves = saves;
    this.roster = roster;
  }

  public void tick(long tick) {
    List<String> troubles = saves.troubles();
    if (troubles.isEmpty()) {
      alerted.forEach(player -> player.tell(Tone.SERVER, "Saving works again, and has caught up."));
      alerted.clear();
    } else {
      String text = String.join(" ", troubles) + " Changes are kept in memory.";
      tellMasters(alerted, tick % REMINDER == 0, text);
    }
    List<String> now = saves.warnings();
    if (!now.isEmpty()) {
      tellMasters(warned, !now.equals(warnings), String.join(" ", now));
    }
    warnings = now;
  }

  private void tellMasters(Set<Player> told, boolean again, String text) {
    told.removeIf(Player::isGone);
    for (Player player : roster.all()) {
      if (player.isDungeonMaster() && (told.add(player) || again)) {
        player.tell(Tone.SERVER, PlayerText.plain(text));
      }
    }
  }
}

package org.crosswind.app.watch;

import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.storage.H2Store;

/** Tells dungeon masters when the game is not being saved, every minute, and when it is again. */
public final class DiskWatch {
  private static final Duration STUCK = Duration.ofSeconds(10);
  private static final long REMINDER = Clock.ticksIn(Duration.ofMinutes(1));

  private final H2Store store;
  private final Roster roster;
  private final Set<Player> warned = new HashSet<>();

  public DiskWatch(H2Store store, Roster roster) {
    this.store = store;
    this.roster = roster;
  }

  static Optional<String> trouble(H2Store store) {
    Duration lag = store.lag();
    return store
        .failure()
        .or(
            () ->
                lag.compareTo(STUCK) > 0
                    ? Optional.of("the disk does not answer")
                    : Optional.empty())
        .map(cause -> "The game has not been saved for " + lag.toSeconds() + " s: " + cause + ".");
  }

  public void tick(long tick) {
    Optional<String> trouble = trouble(store);
    if (trouble.isEmpty()) {
      warned.forEach(player -> player.tell(Tone.SERVER, "Saving works again, and has caught up."));
      warned.clear();
      return;
    }
    warned.removeIf(Player::isGone);
    for (Player player : roster.all()) {
      if (player.isDungeonMaster() && (warned.add(player) || tick % REMINDER == 0)) {
        player.tell(Tone.SERVER, PlayerText.plain(trouble.get()) + " Changes are kept in memory.");
      }
    }
  }
}

package org.crosswind.game.pickup;

import org.crosswind.game.items.ItemQuery;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.PlayerStats;
import org.jspecify.annotations.Nullable;

/**
 * The words that each player has given to {@code search-items}. A search slows its player, and
 * lasts until leaving or death.
 */
public record Searches(PlayerStats stats) {
  private static final class Search {
    @Nullable ItemQuery query;
  }

  static @Nullable ItemQuery of(Player player) {
    Search search = player.body().role(Search.class);
    return search == null ? null : search.query;
  }

  void set(Player player, @Nullable ItemQuery query) {
    player.body().role(Search.class, Search::new).query = query;
    stats.setSearching(player, query != null);
  }
}

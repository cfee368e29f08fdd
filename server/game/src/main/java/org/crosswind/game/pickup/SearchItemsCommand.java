package org.crosswind.game.pickup;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.ItemQuery;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Tone;
import org.jspecify.annotations.Nullable;

public final class SearchItemsCommand extends Command {
  /** What a player is looking for. It lasts until the player leaves the game. */
  static final class Search {
    @Nullable ItemQuery query;
  }

  private static final int LONGEST = 255;

  public SearchItemsCommand() {
    super(
        "search-items (WORDS)",
        Group.PLAYING,
        0,
        "Picks up only things whose names match as you walk, in place of your pickup mode. With no words, ends the search.");
  }

  @Override
  public void run(Player player, Input input) {
    Refusal.unless(
        input.text().length() <= LONGEST, "A search is at most " + LONGEST + " characters.");
    player.body().role(Search.class, Search::new).query =
        input.text().isEmpty() ? null : ItemQuery.of(input);
    player.tell(
        Tone.SUCCESS,
        input.text().isEmpty()
            ? "You are not searching for anything."
            : "You look out for '" + PlayerText.plain(input.text()) + "'.");
  }
}

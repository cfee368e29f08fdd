package org.crosswind.game.pickup;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.ItemQuery;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Tone;

/** The command {@code search-items}, which picks up only the items whose names match. */
public final class SearchItemsCommand extends Command {

  private static final int LONGEST = 255;

  private final Searches searches;

  public SearchItemsCommand(Searches searches) {
    super(
        "search-items (WORDS)",
        Group.PLAYING,
        0,
        "Picks up only things whose names match as you walk, in place of your pickup mode. With no words, ends the search.");
    this.searches = searches;
  }

  @Override
  public void run(Player player, Input input) {
    Refusal.unless(
        input.text().length() <= LONGEST, "A search is at most " + LONGEST + " characters.");
    searches.set(player, input.text().isEmpty() ? null : ItemQuery.of(input));
    player.tell(
        Tone.SUCCESS,
        input.text().isEmpty()
            ? "You are not searching for anything."
            : "You look out for '" + PlayerText.plain(input.text()) + "'.");
  }
}

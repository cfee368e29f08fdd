package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.dialogue.Dialogue;
import org.crosswind.game.dialogue.Exchange;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Area;
import org.crosswind.world.GameMap;
import org.crosswind.world.Viewpoint;

/** The command {@code say}, which speaks to the player's map and to NPCs nearby. */
public final class SayCommand extends Command {

  private final Roster roster;
  private final Conversations conversations;

  public SayCommand(Roster roster, Conversations conversations) {
    super(
        "say MESSAGE",
        Group.TALKING,
        0.1,
        "Speaks to everyone on your map, and to those in sight across its edges.");
    this.roster = roster;
    this.conversations = conversations;
  }

  @Override
  public void run(Player player, Input input) {
    if (input.text().isEmpty()) {
      return;
    }
    Area earshot = Area.around(player.square(), Viewpoint.MAX_SIDE / 2);
    GameMap map = player.square().map();
    Exchange exchange = conversations.listen(player, input.text());
    // A word that takes up an offered reply is heard as that reply's whole sentence.
    Dialogue.Offer taken = exchange.reworded();
    String words = taken == null ? PlayerText.plain(input.text()) : taken.sentence();
    for (Player listener : roster.all()) {
      if (listener.square().map() == map || earshot.offsetOf(listener.square()) != null) {
        String own = taken == null ? "say" : taken.manner().own;
        String others = taken == null ? "says" : taken.manner().others;
        listener.tell(
            Tone.SAY,
            (listener == player ? "You " + own : player.name() + " " + others) + ": " + words);
      }
    }
    conversations.conclude(exchange);
  }
}

package org.crosswind.game.parties;

import static java.util.Objects.requireNonNull;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;

/**
 * The command {@code party_rejoin}, which sets whether a character goes back to its party at login.
 */
public final class PartyRejoinCommand extends Command {
  public PartyRejoinCommand() {
    super(
        "party_rejoin (no | if_exists | always)",
        Group.PLAYING,
        0,
        "Sets whether you go back to your party on entering the game: never, if it is still there, or even if it must be formed again.");
  }

  @Override
  public void run(Player player, Input input) {
    if (!input.text().isEmpty()) {
      Rejoin wish = Rejoin.named(input.text());
      expect(wish != null);
      player.sheet().put(SheetKeys.PARTY_REJOIN, requireNonNull(wish).word());
    }
    player.tell(Tone.SUCCESS, "Rejoining your party: " + Rejoin.of(player).word());
  }
}

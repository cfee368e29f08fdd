package org.crosswind.game.talk;

import java.util.List;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/** The command of one emote, which everyone on the player's map sees. */
public final class EmoteCommand extends Command {
  private static final Tone TONE = MessageType.COMMUNICATION_EMOTE.in(Tone.Colour.WHITE);

  private final Emote emote;
  private final Roster roster;

  public EmoteCommand(Emote emote, Roster roster) {
    super(
        emote.name() + " (PLAYER)",
        Group.TALKING,
        0,
        "A gesture that everyone on your map sees: " + new EmoteText(emote.alone()).ownView());
    this.emote = emote;
    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    if (input.text().isEmpty()) {
      new EmoteText(emote.alone()).show(player, roster, TONE, TONE);
      return;
    }
    List<Player> present = roster.on(player.square().map());
    Player target = target(player, input.text(), present);
    Refusal.unless(present.contains(target), target.name() + " is not here.");
    var deed =
        new EmoteText(
            emote.aimed().replace("%", target == player ? "(yourself/themself)" : target.name()));
    Notice seen = TONE.of(deed.othersView(player));
    for (Player witness : present) {
      if (witness == player) {
        witness.tell(TONE, deed.ownView());
      } else if (witness == target) {
        witness.tell(TONE, new EmoteText(emote.aimed().replace("%", "you")).othersView(player));
      } else {
        witness.notice(seen);
      }
    }
  }

  /** The start of a name need only be unique among those who are present. */
  private Player target(Player doer, String start, List<Player> present) {
    List<Player> matches =
        present.stream()
            .filter(
                other ->
                    doer.knowsOf(other)
                        && other.name().regionMatches(true, 0, start, 0, start.length()))
            .toList();
    return matches.size() == 1 ? matches.get(0) : roster.match(doer, start);
  }
}

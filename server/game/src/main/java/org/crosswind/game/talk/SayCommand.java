package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Area;
import org.crosswind.world.Viewpoint;

public final class SayCommand extends Command {
  /** Someone spoke aloud. The words are as typed. */
  public record Said(Player speaker, String words) {}

  private final Roster roster;
  private final Events events;

  public SayCommand(Roster roster, Events events) {
    super(
        "say MESSAGE",
        Group.TALKING,
        0.1,
        "Speaks to everyone on your map, and to those in sight across its edges.");
    this.roster = roster;
    this.events = events;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    Area earshot = Area.around(player.square(), Viewpoint.MAX_SIDE / 2);
    for (Player listener : roster.all()) {
      if (listener.square().map() == player.square().map()
          || earshot.offsetOf(listener.square()) != null) {
        listener.tell(
            Tone.SAY,
            (listener == player ? "You say: " : player.name() + " says: ")
                + PlayerText.plain(input.text()));
      }
    }
    events.fire(new Said(player, input.text()));
  }
}

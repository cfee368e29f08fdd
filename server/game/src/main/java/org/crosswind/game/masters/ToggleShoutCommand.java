package org.crosswind.game.masters;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;

/**
 * The dungeon master (DM) command {@code toggle_shout}, which forbids or allows a player's shouting
 * and chat.
 */
public final class ToggleShoutCommand extends Command {
  /** A dungeon master has forbidden a player to shout and chat. */
  public record Muzzled(Player player, Player by) {}

  private final Roster roster;
  private final Events events;

  public ToggleShoutCommand(Roster roster, Events events) {
    super(
        "toggle_shout PLAYER",
        Group.DUNGEON_MASTER,
        0,
        "Forbids a player to shout and chat, or allows it again.");
    this.roster = roster;
    this.events = events;
  }

  @Override
  public void run(Player player, Input input) {
    Player culprit = roster.matchOther(player, input.text());
    boolean muzzle = !culprit.sheet().get(SheetKeys.NO_SHOUT);
    culprit.sheet().put(SheetKeys.NO_SHOUT, muzzle);
    String verdict = muzzle ? " may no longer shout or chat." : " may shout and chat again.";
    culprit.tell(muzzle ? MasterTones.PUNISHMENT : MasterTones.PARDON, "You" + verdict);
    player.tell(MasterTones.RESULT, culprit.name() + verdict);
    if (muzzle) {
      events.fire(new Muzzled(culprit, player));
    }
  }
}

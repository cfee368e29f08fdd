package org.crosswind.game.masters;

import java.time.InstantSource;
import org.crosswind.content.config.Config;
import org.crosswind.game.accounts.Guesses;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.LogLimit;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.TurnCost;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The commands {@code dm} and {@code dmhide}, by which a player becomes a dungeon master (DM). */
public final class DmCommand extends Command {
  private static final Logger LOG = LoggerFactory.getLogger(DmCommand.class);

  private final Config config;
  private final Presence presence;
  private final Guesses guesses;
  private final boolean hidden;
  private final LogLimit logLimit = new LogLimit(LOG);

  /** With a limit on guesses of its own. */
  public DmCommand(Config config, Presence presence, boolean hidden) {
    this(config, presence, new Guesses(config.settings(), InstantSource.system()), hidden);
  }

  /**
   * @param hidden whether this is the form that also hides
   */
  public DmCommand(Config config, Presence presence, Guesses guesses, boolean hidden) {
    super(
        (hidden ? "dmhide" : "dm") + " (PASSWORD)",
        Group.PLAYING,
        0,
        "Makes you a "
            + (hidden ? "hidden " : "")
            + "dungeon master, if the operator's dm_file allows it.");
    this.config = config;
    this.presence = presence;
    this.guesses = guesses;
    this.hidden = hidden;
  }

  @Override
  public void run(Player player, Input input) {
    Refusal.unless(!player.isDungeonMaster(), "You are a dungeon master already.");
    boolean admitted =
        guesses.check(
            player.address(),
            player.name() + " as dungeon master",
            () -> config.dungeonMasters().admits(player.name(), input.text(), player.address()));
    if (admitted || logLimit.allows()) {
      LOG.info(
          "{} from {} {} dungeon master",
          player.name(),
          player.address(),
          admitted ? "becomes a" : "is refused as");
    }
    if (!admitted) {
      TurnCost.ticks(player.body(), 8); // a second for each guess
      throw new Refusal("You may not become a dungeon master.");
    }
    player.setDungeonMaster(true);
    presence.mark(player.body());

    player.tell(MasterTones.RESULT, "You are now a dungeon master. 'nodm' ends it.");
    presence.setHidden(player, hidden);
    if (hidden) {
      player.tell(Tone.SUCCESS, Presence.HIDDEN);
    } else {
      presence.announce(true);
    }
  }
}

package org.crosswind.game.masters;

import org.crosswind.content.config.Config;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

public final class DmCommand extends Command {
  private static final Logger LOG = LoggerFactory.getLogger(DmCommand.class);

  private final Config config;

  public DmCommand(Config config) {
    super(
        "dm (PASSWORD)",
        Group.PLAYING,
        0,
        "Makes you a dungeon master, if the operator's dm_file allows it.");
    this.config = config;
  }

  @Override
  public void run(Player player, Input input) {
    Refusal.unless(!player.isDungeonMaster(), "You are a dungeon master already.");
    boolean admitted =
        config.dungeonMasters().admits(player.name(), input.text(), player.address());
    LOG.info(
        "{} from {} {} dungeon master",
        player.name(),
        player.address(),
        admitted ? "becomes a" : "is refused as");
    if (!admitted) {
      player
          .body()
          .setSpeedLeft(
              player.body().speedLeft() - 8 * player.body().speed()); // a second for each guess
      throw new Refusal("You may not become a dungeon master.");
    }
    player.setDungeonMaster(true);
    player.tell(Tone.DUNGEON_MASTER, "You are now a dungeon master. 'nodm' ends it.");
  }
}

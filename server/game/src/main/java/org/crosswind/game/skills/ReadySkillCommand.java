package org.crosswind.game.skills;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** The command {@code ready_skill}, which makes a skill the one that firing uses. */
public final class ReadySkillCommand extends Command {
  private final Repertoire repertoire;

  public ReadySkillCommand(Repertoire repertoire) {
    super(
        "ready_skill SKILL",
        Group.PLAYING,
        1,
        "Makes a skill the one that firing uses, and takes up its tool if you carry one.");
    this.repertoire = repertoire;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isBlank());
    GameObject skill = repertoire.choose(player.body(), input.text().strip()).skill();
    repertoire.takeUpTool(player.body(), skill);
    Skills.switchTo(player.body(), skill);
    repertoire.ready(player, skill);
  }
}

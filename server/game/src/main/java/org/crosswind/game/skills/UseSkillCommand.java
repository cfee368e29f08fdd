package org.crosswind.game.skills;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code use_skill}, which uses a skill once in the direction the player faces. */
public final class UseSkillCommand extends Command {
  private final Repertoire repertoire;
  private final Techniques techniques;

  public UseSkillCommand(Repertoire repertoire, Techniques techniques) {
    super(
        "use_skill SKILL [WORDS]",
        Group.PLAYING,
        1,
        "Uses a skill once, in the direction you face. The start of its name is enough.");
    this.repertoire = repertoire;
    this.techniques = techniques;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isBlank());
    Repertoire.Choice choice = repertoire.choose(player.body(), input.text().strip());
    techniques.use(
        techniques.attempt(player.body(), choice.skill(), player.facing(), choice.rest()));
  }
}

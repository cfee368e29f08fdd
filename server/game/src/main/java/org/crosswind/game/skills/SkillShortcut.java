package org.crosswind.game.skills;

import com.google.common.base.Ascii;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.GameObject;

/** A command that stands for using one kind of skill. */
public final class SkillShortcut extends Command {
  private final SkillKind kind;
  private final Repertoire repertoire;
  private final Techniques techniques;

  public SkillShortcut(
      String usage, String help, SkillKind kind, Repertoire repertoire, Techniques techniques) {
    super(usage, Group.PLAYING, 1, help);
    this.kind = kind;
    this.repertoire = repertoire;
    this.techniques = techniques;
  }

  @Override
  public void run(Player player, Input input) {
    GameObject skill = repertoire.find(player.body(), kind);
    if (skill == null) {
      throw new Refusal(
          Attempt.MISSING,
          "For that you need the skill " + Ascii.toLowerCase(kind.name()).replace('_', ' ') + ".");
    }
    techniques.use(techniques.attempt(player.body(), skill, player.facing(), input.text().strip()));
  }
}

package org.crosswind.game.masters;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.util.List;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Experience;
import org.crosswind.world.GameObject;

/** The dungeon master (DM) command {@code addexp}, which gives or takes experience. */
public final class AddExpCommand extends Command {
  private final Roster roster;
  private final Experience experience;

  private final SkillTools tools;

  public AddExpCommand(Roster roster, Experience experience, SkillTools tools) {
    super(
        "addexp PLAYER AMOUNT (SKILL)",
        Group.DUNGEON_MASTER,
        0,
        "Gives a player experience, and a skill the same. A negative amount takes it away.");
    this.roster = roster;
    this.experience = experience;
    this.tools = tools;
  }

  @Override
  public void run(Player player, Input input) {
    List<String> words = input.words();
    Long amount = words.size() >= 2 ? Longs.tryParse(words.get(1)) : null;
    expect(amount != null);
    Player pupil = roster.match(words.get(0));
    if (words.size() > 2) {
      GameObject skill =
          tools.usable(pupil.body(), String.join(" ", words.subList(2, words.size())));
      Refusal.unless(skill != null, pupil.name() + " has no such skill.");
      experience.adjust(pupil, requireNonNull(skill), requireNonNull(amount));
    }
    experience.adjust(pupil, pupil.body(), requireNonNull(amount));
  }
}

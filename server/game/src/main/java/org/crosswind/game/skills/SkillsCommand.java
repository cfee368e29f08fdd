package org.crosswind.game.skills;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.math.LongMath;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.Gear;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** The command {@code skills}, which lists the player's skills with their levels and experience. */
public final class SkillsCommand extends Command {
  private static final Tone LIST = MessageType.SKILL_LIST.plain();
  private static final String LONG_FORM = "-l";

  private final ExperienceTable table;
  private final int permanentPercent;

  public SkillsCommand(Config config) {
    super(
        "skills [-l] [NAME]",
        Group.PLAYING,
        0,
        "Lists your skills, or those with NAME in their name, with the level, the experience, what the next level needs, and the part that death cannot take. With -l it gives that part in points and as a level.");
    table = config.experience();
    permanentPercent = config.settings().number(Setting.PERMANENT_EXPERIENCE_PERCENTAGE);
  }

  @Override
  public void run(Player player, Input input) {
    GameObject body = player.body();
    boolean full = input.first().equals(LONG_FORM);
    String wanted = Ascii.toLowerCase(full ? input.rest() : input.text().strip());
    List<GameObject> skills =
        body.contents().stream()
            .filter(
                item ->
                    item.type() == ObjectType.SKILL
                        && Ascii.toLowerCase(item.name()).contains(wanted))
            .sorted(Comparator.comparing(GameObject::name))
            .toList();
    player.tell(LIST, skills.isEmpty() ? "You have no such skills." : "Your skills:");
    skills.forEach(skill -> player.tell(LIST, line(body, skill, full)));

    int level = body.get(IntField.LEVEL);
    GameObject praying = Skills.ofKind(body, SkillKind.PRAYING);
    String god = praying == null ? null : praying.get(TextField.TITLE);
    int power = new Gear(body).itemPower();
    player.tell(
        LIST,
        "God: "
            + requireNonNullElse(god, "none")
            + ". Item power in use: "
            + power
            + " of "
            + level
            + ". Weapon improvements you can master: "
            + (level / 5 + 5)
            + ".");
  }

  /** The experience that death cannot take: as a percentage, or in full with its level. */
  private String permanence(GameObject body, GameObject skill, boolean full) {
    if (permanentPercent == 0) {
      return "";
    }
    long permanent =
        LongMath.saturatedMultiply(skill.get(LongField.TOTAL_EXP), permanentPercent) / 100;
    if (!full) {
      long has = skill.get(LongField.EXP);
      return ", "
          + (has <= 0 ? 0 : Math.min(100, Math.round(100.0 * (double) permanent / (double) has)))
          + "% permanent";
    }
    int level = 1;
    while (level < table.maxLevel() && table.needed(level + 1) <= permanent) {
      level++;
    }
    return String.format(
        Locale.ROOT,
        ", %,d permanent (level %d, the next at %,d)",
        permanent,
        level,
        Experience.neededBy(body, table, level + 1));
  }

  private String line(GameObject body, GameObject skill, boolean full) {
    int level = skill.get(IntField.LEVEL);
    long next = Experience.neededBy(body, table, level + 1);
    return String.format(
            Locale.ROOT,
            "[fixed]%-20s level %3d  %,d of %,d",
            skill.name(),
            level,
            skill.get(LongField.EXP),
            next)
        + permanence(body, skill, full)
        + (skill.is(Flag.CAN_USE_SKILL) ? "" : " (needs its tool)");
  }
}

package org.crosswind.game.combat;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** The command {@code unarmed_skill}, which sets the skill for fighting without a weapon. */
public final class UnarmedSkillCommand extends Command {
  public UnarmedSkillCommand() {
    super(
        "unarmed_skill (SKILL)",
        Group.PLAYING,
        0,
        "Sets the skill that you fight with when you have no weapon. Until you choose, it is the best you know.");
  }

  @Override
  public void run(Player player, Input input) {
    if (!input.text().isEmpty()) {
      List<GameObject> known =
          SkillKind.UNARMED.stream()
              .map(kind -> Skills.find(player.body(), kind))
              .filter(Objects::nonNull)
              .toList();
      GameObject skill =
          known.stream()
              .filter(each -> each.name().startsWith(Ascii.toLowerCase(input.text())))
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "Your unarmed skills are: "
                              + (known.isEmpty()
                                  ? "none"
                                  : known.stream().map(GameObject::name).collect(joining(", ")))
                              + "."));
      player.sheet().put(SheetKeys.UNARMED_SKILL, Strings.nullToEmpty(skill.get(TextField.SKILL)));
      GameObject inUse = Skills.inUse(player.body());
      if (inUse != null && SkillKind.of(inUse).isUnarmed()) {
        Skills.ready(player.body(), skill);
      }
    }
    String chosen = player.sheet().get(SheetKeys.UNARMED_SKILL);
    player.tell(
        CombatTones.SETTING,
        "Unarmed, you fight with " + (chosen.isEmpty() ? "the best skill you know" : chosen) + ".");
  }
}

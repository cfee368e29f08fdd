package org.crosswind.game.gods;

import com.google.common.base.Strings;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** Makes a player the follower of a god. */
public final class Conversion {
  private final List<Archetype> prayingSkills;
  private final Worship worship;
  private final Presents presents;
  private final Vows vows;
  private final Wrath wrath;
  private final SkillTools tools;
  private final Sensations sensations;

  public Conversion(
      Content content,
      Worship worship,
      Presents presents,
      Vows vows,
      Wrath wrath,
      SkillTools tools,
      Sensations sensations) {
    prayingSkills =
        content.archetypesOf(ObjectType.SKILL).stream()
            .filter(skill -> SkillKind.of(skill) == SkillKind.PRAYING)
            .toList();
    this.worship = worship;
    this.presents = presents;
    this.vows = vows;
    this.wrath = wrath;
    this.tools = tools;
    this.sensations = sensations;
  }

  /**
   * Tells whether the god accepts the player, who learns to pray if need be and loses what an
   * earlier god gave, even if rejected. Refuses if the world has no praying skill.
   */
  public boolean convert(Player player, Archetype god) {
    GameObject body = player.body();
    Archetype old = worship.godOf(body);
    if (old != null && old != god) {
      sensations.during(body, () -> presents.takeBack(player, old));
    }
    if (hatesRaceOf(god, body)) {
      wrath.rejectConvert(player, god);
      return false;
    }
    GameObject skill = prayingSkill(body);
    player.tell(Devotee.DIVINE, "You follow " + god.name() + " from now on.");
    if (old != null && old != god) {
      player.tell(Devotee.STANDING, old.name() + " turns away from you.");
    }
    player.tell(Devotee.STANDING, "The favour of " + god.name() + " settles on you.");
    sensations.during(
        body,
        () -> {
          vows.impose(player, god);
          GodBonuses.apply(god, skill);
          presents.giveOnConversion(player, god);
        });
    return true;
  }

  /**
   * The god's whole slaying text must be in the race, so a god with several enemy races rejects
   * nobody.
   */
  private static boolean hatesRaceOf(Archetype god, GameObject body) {
    return RaceLists.isPartOfRace(GodFields.enemyRaces(god), body);
  }

  private GameObject prayingSkill(GameObject body) {
    GameObject known = Skills.ofKind(body, SkillKind.PRAYING);
    if (known != null) {
      return known;
    }
    GameObject skill =
        prayingSkills.isEmpty()
            ? null
            : tools.practice(body, Strings.nullToEmpty(prayingSkills.get(0).get(TextField.SKILL)));
    if (skill == null) {
      throw new Refusal("Nobody can follow a god in a world with no praying skill.");
    }
    skill.set(Flag.CAN_USE_SKILL, true);
    return skill;
  }
}

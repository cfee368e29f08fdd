package org.crosswind.game.spells;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/**
 * A spell that changes the mood of the monsters in range, such as pacify or charm monsters. The
 * spell's flags say how: monster enrages, unaggressive calms, berserk maddens, and no_attack
 * charms.
 */
public record MoodChange(
    Conjuring conjuring, Worship worship, Pets pets, Awards awards, Fortune fortune)
    implements Working {

  @Override
  public void work(Cast cast) {
    if (cast.spell().is(Flag.NO_ATTACK)) {
      Pets.requireRoom(cast.caster());
    }
    for (GameObject monster : SpellTargets.living(SpellTargets.area(cast.origin(), cast.range()))) {
      if (monster.is(Flag.MONSTER)
          && monster != cast.caster().head()
          && appliesTo(cast, monster)
          && failsToResist(cast, monster)
          && changeMood(cast, monster)) {
        conjuring.show(cast.product(), monster.location());
      }
    }
  }

  /** A monster of no race counts as being of any. */
  private boolean appliesTo(Cast cast, GameObject monster) {
    String race = cast.spell().get(TextField.RACE);
    if (monster.is(Flag.UNDEAD) && !cast.spell().is(Flag.UNDEAD)) {
      return false;
    }
    if (monster.get(TextField.RACE) == null) {
      return true;
    }
    if ("GOD_SLAYING".equals(race) || "GOD_FRIEND".equals(race)) {
      Archetype god = worship.godBehind(cast.caster());
      return god != null
          && RaceLists.namesRaceOf(
              "GOD_FRIEND".equals(race) ? god.get(TextField.RACE) : GodFields.enemyRaces(god),
              monster);
    }
    return race == null || Worship.lists(cast.spell(), TextField.RACE, monster);
  }

  /**
   * A spell with attack types is resisted by a saving throw. Any other is a contest of levels, and
   * one who wins it may be immune for good.
   */
  private boolean failsToResist(Cast cast, GameObject monster) {
    int level = monster.get(IntField.LEVEL);
    if (cast.attackTypes() != 0) {
      int resistance =
          AttackType.ALL.stream()
              .filter(type -> type.isIn(cast.attackTypes()))
              .mapToInt(type -> monster.get(type.resistance()))
              .max()
              .orElse(0);
      return resistance < 100 && !fortune.saves(monster, level, resistance / 5 - cast.level() / 5);
    }
    if (level > cast.level() || Allegiance.hasFixedMood(monster)) {
      return false;
    }
    if (fortune.low(cast.source(), 0, 100) < 20 + Math.min(50, 2 * (cast.level() - level))) {
      return true;
    }
    Integer chance = cast.spell().extraInt("immunity_chance");
    if (fortune.high(cast.source(), 0, 100)
        <= (chance == null || chance < 0 || chance > 100 ? 50 : chance)) {
      Allegiance.fixMood(monster);
    }
    return false;
  }

  private boolean changeMood(Cast cast, GameObject monster) {
    GameObject spell = cast.spell();
    int before = monster.revision();
    if (spell.is(Flag.MONSTER)) {
      if (monster.is(Flag.FRIENDLY)) {
        pets.release(monster);
      }
      Allegiance.provoke(monster, Owners.responsible(cast.caster()));
      Allegiance.fixMood(monster);
    }
    if (spell.is(Flag.UNAGGRESSIVE)) {
      Allegiance.calm(monster);
    }
    if (spell.is(Flag.BERSERK)) {
      monster.set(Flag.BERSERK, true);
    }
    if (spell.is(Flag.NO_ATTACK) && !monster.is(Flag.FRIENDLY) && Pets.hasRoom(cast.caster())) {
      GameObject master = Owners.responsible(cast.caster());
      pets.adopt(monster, master);
      monster.set(Flag.GENERATOR, false);
      monster.set(TextField.SKILL, cast.skill());
      awards.share(master, monster.get(LongField.EXP) / 2, Skills.known(master, cast.skill()));
      monster.set(LongField.EXP, 0);
    }
    return monster.revision() != before;
  }
}

package org.crosswind.game.wiring;

import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.characters.Afterlife;
import org.crosswind.game.combat.Blasts;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.ItemSaves;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.missiles.Archery;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.races.DragonDiet;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.vitality.Metamorphosis;

/**
 * The services of combat, afflictions and dragons, for the other modules and for outside programs.
 */
public final class CombatWiring {
  public final Fortune fortune;
  public final Figures figures;
  public final Awards awards;
  public final Afflictions afflictions;
  public final Diseases diseases;
  public final Remains remains;
  public final ItemSaves itemSaves;
  public final Afterlife afterlife;
  public final PlayerDeath playerDeath;
  public final Deaths deaths;
  public final Harm harm;
  public final Blasts blasts;
  public final Melee melee;
  public final Brawling brawling;
  public final Archery archery;
  public final Throws throwing;
  public final SkillTools skillTools;
  public final Metamorphosis metamorphosis;
  public final DragonDiet dragonDiet;
  public final Gestures gestures;
  public final Ranges ranges;

  public CombatWiring(Core core, ItemsWiring items) {
    fortune = core.service(Fortune.class);
    figures = core.service(Figures.class);
    awards = core.service(Awards.class);
    afflictions = core.service(Afflictions.class);
    diseases = core.service(Diseases.class);
    remains = core.service(Remains.class);
    itemSaves = core.service(ItemSaves.class);
    afterlife = core.service(Afterlife.class);
    playerDeath = core.service(PlayerDeath.class);
    deaths = core.service(Deaths.class);
    harm = core.service(Harm.class);
    blasts = core.service(Blasts.class);
    melee = core.service(Melee.class);
    brawling = core.service(Brawling.class);
    archery = core.service(Archery.class);
    throwing = core.service(Throws.class);
    skillTools = core.service(SkillTools.class);
    metamorphosis = core.service(Metamorphosis.class);
    dragonDiet = core.service(DragonDiet.class);
    gestures = core.service(Gestures.class);
    ranges = core.service(Ranges.class);
  }
}

package org.crosswind.game.wiring;

import java.util.List;
import org.crosswind.content.FileKind;
import org.crosswind.content.config.Settings;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.text.Problems;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.combat.AttackEffects;
import org.crosswind.game.combat.Blasts;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Commentary;
import org.crosswind.game.combat.DeathToll;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.ItemSaves;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Phrasebook;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.combat.SkillRange;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.missiles.Archery;
import org.crosswind.game.missiles.Flight;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.turns.PlayerTurns;
import org.crosswind.game.vitality.Metabolism;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Fighting, harm, and staying alive. Who owns an object and whom it fights are in Owners and Foes.
 */
public final class CombatWiring {
  private static final Logger LOG = LoggerFactory.getLogger(CombatWiring.class);

  public final Fortune fortune;
  public final Figures figures;
  public final Awards awards;
  public final Afflictions afflictions;
  public final Diseases diseases;
  public final Remains remains;
  public final ItemSaves itemSaves;
  public final PlayerDeath playerDeath;
  public final Deaths deaths;
  public final Harm harm;
  public final Blasts blasts;
  public final Melee melee;
  public final Brawling brawling;
  public final Archery archery;
  public final Throws throwing;
  public final SkillTools skillTools;
  public final Ranges ranges = new Ranges();

  public CombatWiring(Core core, ItemsWiring items) {
    Settings settings = core.config.settings();
    StatBonuses bonuses = core.config.bonuses();
    fortune = new Fortune(core.dice);
    figures = new Figures(core.stats);
    awards = new Awards(core.experience, core.config, core.roster);
    afflictions = new Afflictions(core.objects, figures, core.dice);
    diseases = new Diseases(core.objects, figures, fortune);
    remains = new Remains(core.movement, core.events, core.dice);
    itemSaves =
        new ItemSaves(core.content.materials(), core.objects, remains, core.dice, core.events);
    playerDeath =
        new PlayerDeath(
            new DeathToll(afflictions, awards, figures, core.dice, settings),
            afflictions,
            diseases,
            core.objects,
            core.travel,
            core.sounds,
            core.events,
            () -> List.of(Destination.entranceOf("/")));
    deaths =
        new Deaths(
            playerDeath,
            remains,
            awards,
            afflictions,
            core.objects,
            core.roster,
            core.sounds,
            core.events,
            settings);
    harm =
        new Harm(
            new AttackEffects(
                afflictions, diseases, itemSaves, awards, figures, bonuses, core.dice),
            afflictions,
            new Commentary(phrasebook(core), core.sounds, core.dice),
            deaths,
            remains,
            core.dice,
            core.events,
            settings);
    blasts = new Blasts(harm, itemSaves);
    melee = new Melee(harm, core.behaviours, core.sounds, core.dice, core.events);
    brawling = new Brawling(melee, items.equipment, core.stats, core.clock, core.events);
    skillTools = new SkillTools(core.content, core.objects, items.equipment);
    var flight =
        new Flight(
            melee, remains, core.movement, core.animator, core.behaviours, core.dice, core.events);
    archery = new Archery(flight, core.objects, bonuses, core.sounds);
    throwing = new Throws(flight, remains, core.objects, bonuses, core.events);
    core.behaviours.add(flight, ObjectType.ARROW, ObjectType.THROWN_OBJECT);
    installFighting(core);
    installLiving(core);
  }

  private static Phrasebook phrasebook(Core core) {
    var problems = new Problems();
    var phrases = new Phrasebook(core.content.files(FileKind.ATTACK_MESSAGES), problems);
    problems.log(LOG);
    return phrases;
  }

  private void installFighting(Core core) {
    ranges.add(Ranges.Slot.SKILL, new SkillRange(brawling, core.events));
    core.events.on(Walking.Bumped.class, brawling::onBump);
    core.events.on(
        Walking.Fired.class,
        fired -> {
          if (ranges.fire(fired.player(), fired.direction())) {
            fired.stop();
          }
        });
    core.events.on(Roster.Joined.class, joined -> ranges.follow(joined.player()));
    core.events.on(
        ItemSaves.Scorched.class,
        burn -> harm.deal(burn.wearer(), burn.item(), burn.damage(), AttackType.FIRE));
  }

  private void installLiving(Core core) {
    var metabolism = new Metabolism(core.stats, playerDeath, core.dice, core.events);
    core.events.on(
        PlayerTurns.Lived.class,
        lived -> {
          metabolism.tick(lived.player());
          ranges.follow(lived.player());
        });
  }
}

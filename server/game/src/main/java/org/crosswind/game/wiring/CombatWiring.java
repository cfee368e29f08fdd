package org.crosswind.game.wiring;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import org.crosswind.content.FileKind;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.text.Problems;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.afflictions.Expiry;
import org.crosswind.game.afflictions.Illness;
import org.crosswind.game.characters.Afterlife;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.combat.AttackEffects;
import org.crosswind.game.combat.Blasts;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Commentary;
import org.crosswind.game.combat.DeathToll;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.ItemSaves;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.PermanentDeath;
import org.crosswind.game.combat.Phrasebook;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.combat.RotateCommand;
import org.crosswind.game.combat.SkillRange;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.combat.UnarmedSkillCommand;
import org.crosswind.game.combat.WimpyCommand;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.PreferenceCommand;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.missiles.Archery;
import org.crosswind.game.missiles.BowMode;
import org.crosswind.game.missiles.BowRange;
import org.crosswind.game.missiles.Flight;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.monsters.Senses;
import org.crosswind.game.movement.RangeAttack;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKey;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.races.DragonDiet;
import org.crosswind.game.races.DragonGrowth;
import org.crosswind.game.races.ResistancesCommand;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.FixMeCommand;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.StatisticsCommand;
import org.crosswind.game.turns.PlayerTurns;
import org.crosswind.game.vitality.Composure;
import org.crosswind.game.vitality.Metabolism;
import org.crosswind.game.vitality.Metamorphosis;
import org.crosswind.game.vitality.Poisoning;
import org.crosswind.game.vitality.Symptom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Builds and registers combat, and also hunger, disease and dragons. Who owns an object and whom it
 * fights are in Owners and Foes.
 */
public final class CombatWiring {
  private static final Logger LOG = LoggerFactory.getLogger(CombatWiring.class);

  private static final long LUCK_FADES_EVERY = Clock.ticksIn(Duration.ofMinutes(25));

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
    var origins = new Origins(core.content, settings, core.dice);
    afterlife =
        new Afterlife(
            core.outside.store(),
            core.mailbox,
            core.checkpoints,
            core.content,
            core.objects,
            core.experience,
            settings.isOn(Setting.RESURRECTION));
    playerDeath =
        new PlayerDeath(
            new DeathToll(afflictions, awards, figures, core.dice, settings),
            new PermanentDeath(
                !settings.isOn(Setting.NOT_PERMADETH), core.objects, core.dice, afterlife::admit),
            afflictions,
            diseases,
            core.objects,
            core.travel,
            core.sounds,
            core.events,
            player ->
                origins.fallbackStarts().stream()
                    .map(start -> requireNonNull(new ExitTerms(start).destination(null, player))));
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
    melee =
        new Melee(
            harm,
            core.behaviours,
            core.sounds,
            core.dice,
            core.events,
            new Senses(core.clock, core.dice)::sees);
    gestures = new Gestures(core.content.faces(), core.animator, core.clock);
    brawling = new Brawling(melee, items.equipment, core.stats, gestures, core.clock, core.events);
    skillTools = new SkillTools(core.content, core.objects, items.equipment);
    var flight =
        new Flight(
            melee, remains, core.movement, core.animator, core.behaviours, core.dice, core.events);
    archery = new Archery(flight, core.objects, bonuses, core.sounds);
    throwing = new Throws(flight, remains, core.objects, bonuses, core.events);
    core.behaviours.add(flight, ObjectType.ARROW, ObjectType.THROWN_OBJECT);
    metamorphosis = new Metamorphosis(core.objects, core.movement, remains);
    dragonDiet = new DragonDiet(core.dice, core.config.experience());
    installFighting(core);
    installLiving(core, items);
    installAfflictions(core);
    installCommands(core);
  }

  private static Phrasebook phrasebook(Core core) {
    var problems = new Problems();
    var phrases = new Phrasebook(core.content.files(FileKind.ATTACK_MESSAGES), problems);
    problems.log(LOG);
    return phrases;
  }

  private void installFighting(Core core) {
    ranges.add(Ranges.Slot.SKILL, new SkillRange(brawling, core.events));
    ranges.add(Ranges.Slot.BOW, new BowRange(archery, core.config.bonuses(), gestures, core.dice));
    core.events.on(Clock.Ticked.class, ticked -> gestures.tick());
    core.events.on(Applying.Applied.class, gestures::onApplied);
    core.behaviours.passive(ObjectType.BATTLEGROUND, ObjectType.GRIMREAPER);
    // An earth wall with speed crumbles by itself.
    core.behaviours.add(
        (ActiveBehaviour) wall -> harm.deal(wall, wall, 2, AttackType.PHYSICAL),
        ObjectType.EARTHWALL);
    core.events.on(Walking.Bumped.class, brawling::onBump);
    core.events.handle(RangeAttack.CALL, ranges::fire);
    core.events.on(Roster.Joined.class, joined -> ranges.follow(joined.player()));
    core.events.on(
        ItemSaves.Scorched.class,
        burn -> harm.deal(burn.wearer(), burn.item(), burn.damage(), AttackType.FIRE));
  }

  private void installLiving(Core core, ItemsWiring items) {
    var metabolism = new Metabolism(core.stats, playerDeath, core.dice, core.events);
    var composure = new Composure(core.movement, core.walking, core.dice);
    core.events.on(
        PlayerTurns.Lived.class,
        lived -> {
          metabolism.tick(lived.player());
          composure.tick(lived.player());
          ranges.follow(lived.player());
        });
    // Or the player would gather up whatever lies by the bed.
    core.events.on(PlayerDeath.Died.class, died -> items.gathering.stop(died.player()));
    core.events.on(Roster.Joined.class, joined -> afterlife.turnBack(joined.player()));
    core.behaviours.passive(ObjectType.CORPSE);
    var growth = new DragonGrowth(core.content.treasures(), core.objects);
    core.behaviours.add(growth, ObjectType.DRAGON_FOCUS);
    core.events.on(Experience.LevelChanged.class, growth::onLevel);
  }

  private void installAfflictions(Core core) {
    var expiry = new Expiry(afflictions, remains::destroy);
    core.behaviours.add(metamorphosis, Flag.CHANGING);
    core.behaviours.add(expiry.usedUp(), Flag.IS_USED_UP);

    core.behaviours.add(
        expiry, ObjectType.FORCE, ObjectType.POTION_RESIST_EFFECT, ObjectType.BLINDNESS);
    core.behaviours.add(new Poisoning(harm, afflictions), ObjectType.POISONING);
    core.behaviours.add(new Illness(diseases, core.objects, figures, fortune), ObjectType.DISEASE);
    core.behaviours.add(new Symptom(harm, remains, core.objects), ObjectType.SYMPTOM);
    core.events.on(
        Clock.Ticked.class,
        ticked -> {
          if (ticked.tick() % LUCK_FADES_EVERY == 0) {
            core.roster.all().forEach(player -> afflictions.fadeLuck(player.body()));
          }
        });
  }

  private void installCommands(Core core) {
    core.commands.add(
        new ToggleCommand(
            "brace",
            Command.Group.PLAYING,
            "Keeps you on the spot, so that a direction only attacks. While braced you hit less, are hit more, and earn a fifth of the experience.",
            stance(SheetKeys.BRACED, "You plant your feet.", "You are free to move.")));
    core.commands.add(
        new ToggleCommand(
            "peaceful",
            Command.Group.PLAYING,
            "Switches between pushing and attacking the players and harmless creatures that you walk into. While peaceful, your stray shots barely hurt other players.",
            stance(
                SheetKeys.PEACEFUL,
                "You are peaceful.",
                "You are hostile, and will strike other players.")));
    core.commands.add(new WimpyCommand());
    core.commands.add(new RotateCommand(ranges));
    core.commands.add(new UnarmedSkillCommand());
    core.commands.add(new ResistancesCommand());
    core.commands.add(new StatisticsCommand(core.config.experience()));
    core.commands.add(new FixMeCommand(core.stats));
    core.commands.add(
        new PreferenceCommand(
            BowMode.CHOICE,
            "Sets how you shoot: one arrow, three side by side, three fanned out, always in one direction, or slowly with the arrow that suits the target best."));
  }

  private static ToggleCommand.Toggle stance(SheetKey<Boolean> key, String on, String off) {
    return new ToggleCommand.Toggle(
        player -> player.sheet().get(key),
        (player, state) -> player.sheet().put(key, state),
        on,
        off);
  }
}

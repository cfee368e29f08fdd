package org.crosswind.game.combat;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import org.crosswind.content.FileKind;
import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.text.Problems;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.characters.Afterlife;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Call;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.RangeAttack;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKey;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.turns.PlayerTurns;
import org.crosswind.world.GameObject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Installs damage, melee, range attacks and death. */
@Internal
public final class CombatFeature implements Feature {
  private static final Logger LOG = LoggerFactory.getLogger(CombatFeature.class);

  /** Tells whether a monster can see a creature. */
  public static final Call<BiPredicate<GameObject, GameObject>> SIGHT =
      new Call<>((monster, creature) -> true);

  @Override
  public void install(Setup setup) {
    damage(setup);
    fighting(setup);
    commands(setup);
  }

  private static void damage(Setup setup) {
    var afflictions = setup.get(Afflictions.class);
    var awards = setup.get(Awards.class);
    var figures = setup.get(Figures.class);
    var afterlife = setup.get(Afterlife.class);
    var diseases = setup.get(Diseases.class);
    var origins = setup.get(Origins.class);
    var remains = setup.share(new Remains(setup.get(Movement.class), setup.events, setup.dice));
    var itemSaves =
        setup.share(
            new ItemSaves(
                setup.content.materials(), setup.objects, remains, setup.dice, setup.events));
    var playerDeath =
        setup.share(
            new PlayerDeath(
                new DeathToll(afflictions, awards, figures, setup.dice, setup.settings),
                new PermanentDeath(
                    !setup.settings.isOn(Setting.NOT_PERMADETH),
                    setup.objects,
                    setup.dice,
                    afterlife::admit),
                afflictions,
                diseases,
                setup.objects,
                setup.get(Travel.class),
                setup.sounds,
                setup.events,
                player ->
                    origins.fallbackStarts().stream()
                        .map(
                            start ->
                                requireNonNull(new ExitTerms(start).destination(null, player)))));
    var deaths =
        setup.share(
            new Deaths(
                playerDeath,
                remains,
                awards,
                afflictions,
                setup.objects,
                setup.roster,
                setup.sounds,
                setup.events,
                setup.settings));
    var harm =
        setup.share(
            new Harm(
                new AttackEffects(
                    afflictions,
                    diseases,
                    itemSaves,
                    awards,
                    figures,
                    setup.config.bonuses(),
                    setup.dice),
                afflictions,
                new Commentary(phrasebook(setup), setup.sounds, setup.dice),
                deaths,
                remains,
                setup.dice,
                setup.events,
                setup.settings));
    setup.share(new Blasts(harm, itemSaves));

    setup.behaviours.passive(ObjectType.CORPSE);
    // An earth wall with speed crumbles by itself.
    setup.behaviours.add(
        (ActiveBehaviour) wall -> harm.deal(wall, wall, 2, AttackType.PHYSICAL),
        ObjectType.EARTHWALL);
    setup.events.on(
        ItemSaves.Scorched.class,
        burn -> harm.deal(burn.wearer(), burn.item(), burn.damage(), AttackType.FIRE));
  }

  private static void fighting(Setup setup) {
    var equipment = setup.get(Equipment.class);
    var melee =
        setup.share(
            new Melee(
                setup.get(Harm.class),
                setup.behaviours,
                setup.sounds,
                setup.dice,
                setup.events,
                (viewer, creature) -> setup.events.handler(SIGHT).test(viewer, creature)));
    var gestures =
        setup.share(new Gestures(setup.content.faces(), setup.get(Animator.class), setup.clock));
    var brawling =
        setup.share(
            new Brawling(
                melee,
                equipment,
                setup.get(PlayerStats.class),
                gestures,
                setup.clock,
                setup.events));
    setup.share(new SkillTools(setup.content, setup.objects, equipment));
    var ranges = setup.share(new Ranges());

    ranges.add(Ranges.Slot.SKILL, new SkillRange(brawling, setup.events));
    setup.events.handle(RangeAttack.CALL, ranges::fire);
    setup.events.on(Roster.Joined.class, joined -> ranges.follow(joined.player()));
    setup.events.on(PlayerTurns.Lived.class, lived -> ranges.follow(lived.player()));
    setup.events.on(Equipment.Equipped.class, ranges::onEquipped);
    setup.events.on(Equipment.Unequipped.class, ranges::onUnequipped);
    setup.events.handle(Gestures.BY_MONSTER, gestures::play);
    setup.events.on(Walking.Bumped.class, brawling::onBump);
    setup.events.on(Applying.Applied.class, gestures::onApplied);
    setup.events.on(Clock.Ticked.class, ticked -> gestures.tick());
  }

  private static void commands(Setup setup) {
    setup.commands.add(
        new ToggleCommand(
            "brace",
            Command.Group.PLAYING,
            Command.REPLY,
            "Keeps you on the spot, so that a direction only attacks. While braced you hit less, are hit more, and earn a fifth of the experience.",
            stance(SheetKeys.BRACED, "You plant your feet.", "You are free to move.")));
    setup.commands.add(
        new ToggleCommand(
            "peaceful",
            Command.Group.PLAYING,
            "Switches between pushing and attacking the players and harmless creatures that you walk into. While peaceful, your stray shots barely hurt other players.",
            stance(
                SheetKeys.PEACEFUL,
                "You are peaceful.",
                "You are hostile, and will strike other players.")));
    setup.commands.add(new WimpyCommand());
    setup.commands.add(new RotateCommand(setup.get(Ranges.class)));
    setup.commands.add(new UnarmedSkillCommand());
  }

  private static Phrasebook phrasebook(Setup setup) {
    var problems = new Problems();
    var phrases = new Phrasebook(setup.content.files(FileKind.ATTACK_MESSAGES), problems);
    problems.log(LOG);
    return phrases;
  }

  private static ToggleCommand.Toggle stance(SheetKey<Boolean> key, String on, String off) {
    return new ToggleCommand.Toggle(
        player -> player.sheet().get(key),
        (player, state) -> player.sheet().put(key, state),
        on,
        off);
  }
}

package org.crosswind.game.magic;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.skills.Techniques;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.game.turns.PlayerTurns;

/** Installs spell casting, and the wands, rods, scrolls and books that hold spells. */
@Internal
public final class MagicFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var techniques = setup.get(Techniques.class);
    var afflictions = setup.get(Afflictions.class);
    var fortune = setup.get(Fortune.class);
    var workings = setup.share(new Workings());
    setup.share(new SpellLore(setup.content, setup.objects, setup.sounds));
    var worship = setup.share(new Worship(setup.content, setup.dice));
    var tariff = setup.share(new Tariff(setup.get(SpellCosts.class)));
    var conjuring =
        setup.share(
            new Conjuring(
                setup.objects, setup.get(Movement.class), setup.get(Animator.class), worship));
    var mishaps =
        setup.share(
            new Mishaps(
                workings,
                setup.objects,
                afflictions,
                setup.get(Harm.class),
                setup.dice,
                setup.settings));
    var readiness =
        new Readiness(
            setup.get(SkillTools.class), mishaps, conjuring, setup.sounds, fortune, setup.config);
    var muddle = setup.share(new Muddle(setup.objects, setup.get(Equipment.class), setup.dice));
    var casting =
        setup.share(
            new Casting(
                workings,
                tariff,
                readiness,
                muddle,
                conjuring,
                setup.get(Gestures.class),
                setup.sounds,
                setup.dice,
                setup.settings));
    setup.events.handle(
        SpellCaster.CALL,
        (caster, source, spell, direction) ->
            casting.cast(new Cast(caster, source, spell, direction)));
    setup.events.on(PlayerTurns.Lived.class, lived -> casting.tick(lived.player()));
    setup.events.on(Walking.Stepped.class, stepped -> casting.interrupt(stepped.player()));
    var inscription =
        setup.share(
            new Inscription(
                tariff,
                setup.objects,
                setup.get(Applying.class),
                afflictions,
                setup.get(Awards.class),
                fortune,
                setup.dice,
                setup.events,
                setup.settings.isOn(Setting.ALLOW_DENIED_SPELLS_WRITING)));
    techniques.add(inscription, SkillKind.INSCRIPTION);
    sources(setup, readiness);
    commands(setup, readiness);
  }

  private static void sources(Setup setup, Readiness readiness) {
    var casting = setup.get(Casting.class);
    var ranges = setup.get(Ranges.class);
    var mishaps = setup.get(Mishaps.class);
    var identification = setup.get(Identification.class);
    var awards = setup.get(Awards.class);
    var fortune = setup.get(Fortune.class);
    var devices = new DeviceRange(casting, setup.get(Tariff.class), setup.sounds);
    ranges.add(Ranges.Slot.SPELL, new SpellRange(casting));
    ranges.add(Ranges.Slot.DEVICE, devices);
    setup.behaviours.passive(ObjectType.SPELL);
    setup.behaviours.add(devices, ObjectType.ROD);
    setup.behaviours.add(new PowerCrystal(), ObjectType.POWER_CRYSTAL);
    setup.behaviours.add(
        new SpellScroll(casting, mishaps, identification, awards, fortune), ObjectType.SCROLL);
    setup.behaviours.add(
        new Spellbook(
            setup.get(SpellLore.class),
            readiness,
            mishaps,
            identification,
            awards,
            fortune,
            setup.config.bonuses()),
        ObjectType.SPELLBOOK);
  }

  private static void commands(Setup setup, Readiness readiness) {
    var casting = setup.get(Casting.class);
    var tariff = setup.get(Tariff.class);
    var ranges = setup.get(Ranges.class);
    var lore = setup.get(SpellLore.class);
    setup.commands.add(
        new CastCommand(false, casting, readiness, tariff, ranges, setup.events), "prepare");
    setup.commands.add(new CastCommand(true, casting, readiness, tariff, ranges, setup.events));
    setup.commands.add(new LearnSpellCommand(lore, false));
    setup.commands.add(new LearnSpellCommand(lore, true));
    setup.commands.add(new ForgetSpellCommand(lore));
    setup.commands.add(
        new ToggleCommand(
            "wizcast",
            Command.Group.DUNGEON_MASTER,
            Command.REPLY,
            "Switches whether you can cast spells and prayers on ground that stops them.",
            new ToggleCommand.Toggle(
                player -> Ground.exempts(player.body()),
                Ground::setExempt,
                "You can cast anywhere.",
                "You can cast only where others can.")));
  }
}

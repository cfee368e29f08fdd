package org.crosswind.game.wiring;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.CastCommand;
import org.crosswind.game.magic.Casting;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.DeviceRange;
import org.crosswind.game.magic.ForgetSpellCommand;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Inscription;
import org.crosswind.game.magic.LearnSpellCommand;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.magic.Muddle;
import org.crosswind.game.magic.PowerCrystal;
import org.crosswind.game.magic.Readiness;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.SpellRange;
import org.crosswind.game.magic.SpellScroll;
import org.crosswind.game.magic.Spellbook;
import org.crosswind.game.magic.Tariff;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.turns.PlayerTurns;

/** Builds and registers spell casting, and the items that hold spells. */
public final class MagicWiring {
  /** Register a further kind of spell here. */
  public final Workings workings = new Workings();

  public final Casting casting;
  public final SpellLore lore;
  public final Worship worship;
  public final Tariff tariff;
  public final Conjuring conjuring;
  public final Mishaps mishaps;
  public final Inscription inscription;

  public MagicWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      GoodsWiring goods,
      MonstersWiring monsters,
      ShopsWiring shops,
      SkillsWiring skills) {
    Settings settings = core.config.settings();
    lore = new SpellLore(core.content, core.objects, core.sounds);
    worship = new Worship(core.content, core.dice);
    tariff = new Tariff(core.spellCosts);
    conjuring = new Conjuring(core.objects, core.movement, core.animator, worship);
    mishaps =
        new Mishaps(workings, core.objects, combat.afflictions, combat.harm, core.dice, settings);
    var readiness =
        new Readiness(
            combat.skillTools, mishaps, conjuring, core.sounds, combat.fortune, core.config);
    var muddle = new Muddle(core.objects, items.equipment, core.dice);
    casting =
        new Casting(
            workings,
            tariff,
            readiness,
            muddle,
            conjuring,
            combat.gestures,
            core.sounds,
            core.dice,
            settings);
    core.events.handle(
        SpellCaster.CALL,
        (caster, source, spell, direction) ->
            casting.cast(new Cast(caster, source, spell, direction)));
    core.events.on(PlayerTurns.Lived.class, lived -> casting.tick(lived.player()));
    core.events.on(Walking.Stepped.class, stepped -> casting.interrupt(stepped.player()));
    inscription =
        new Inscription(
            tariff,
            core.objects,
            items.applying,
            combat.afflictions,
            combat.awards,
            combat.fortune,
            core.dice,
            core.events,
            settings.isOn(Setting.ALLOW_DENIED_SPELLS_WRITING));
    skills.techniques.add(inscription, SkillKind.INSCRIPTION);
    installSources(core, combat, readiness);
    installCommands(core, combat, readiness);
    new SpellsWiring(core, combat, this).install(items, mechanisms, monsters, muddle);
  }

  private void installSources(Core core, CombatWiring combat, Readiness readiness) {
    var devices = new DeviceRange(casting, tariff, core.sounds);
    combat.ranges.add(Ranges.Slot.SPELL, new SpellRange(casting));
    combat.ranges.add(Ranges.Slot.DEVICE, devices);
    core.behaviours.passive(ObjectType.SPELL);
    core.behaviours.add(devices, ObjectType.ROD);
    core.behaviours.add(new PowerCrystal(), ObjectType.POWER_CRYSTAL);
    core.behaviours.add(
        new SpellScroll(casting, mishaps, core.identification, combat.awards, combat.fortune),
        ObjectType.SCROLL);
    core.behaviours.add(
        new Spellbook(
            lore,
            readiness,
            mishaps,
            core.identification,
            combat.awards,
            combat.fortune,
            core.config.bonuses()),
        ObjectType.SPELLBOOK);
  }

  private void installCommands(Core core, CombatWiring combat, Readiness readiness) {
    core.commands.add(
        new CastCommand(false, casting, readiness, tariff, combat.ranges, core.events), "prepare");
    core.commands.add(
        new CastCommand(true, casting, readiness, tariff, combat.ranges, core.events));
    core.commands.add(new LearnSpellCommand(lore, false));
    core.commands.add(new LearnSpellCommand(lore, true));
    core.commands.add(new ForgetSpellCommand(lore));
    core.commands.add(
        new ToggleCommand(
            "wizcast",
            Command.Group.DUNGEON_MASTER,
            "Switches whether you can cast spells and prayers on ground that stops them.",
            new ToggleCommand.Toggle(
                player -> Ground.exempts(player.body()),
                Ground::setExempt,
                "You can cast anywhere.",
                "You can cast only where others can.")));
  }
}

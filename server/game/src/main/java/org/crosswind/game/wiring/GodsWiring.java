package org.crosswind.game.wiring;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Rebuke;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.gods.Altars;
import org.crosswind.game.gods.Consecration;
import org.crosswind.game.gods.Conversion;
import org.crosswind.game.gods.Favours;
import org.crosswind.game.gods.Intervention;
import org.crosswind.game.gods.Omens;
import org.crosswind.game.gods.Patronage;
import org.crosswind.game.gods.Praying;
import org.crosswind.game.gods.Presents;
import org.crosswind.game.gods.SetGodCommand;
import org.crosswind.game.gods.Vows;
import org.crosswind.game.gods.WeaponBlessing;
import org.crosswind.game.gods.Wrath;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stats.SkillKind;

/** Builds and registers the gods, holy altars and praying. */
public final class GodsWiring {
  public final Conversion conversion;
  public final Intervention intervention;

  public GodsWiring(
      Core core, ItemsWiring items, CombatWiring combat, SkillsWiring skills, MagicWiring magic) {
    var presents = new Presents(core.content, core.objects, core.treasures, magic.lore);
    var wrath = new Wrath(core.experience, combat.awards, magic.mishaps, combat.fortune, core.dice);
    var favours =
        new Favours(
            core.content,
            core.objects,
            magic.workings,
            combat.afflictions,
            new WeaponBlessing(core.config.settings()),
            combat.fortune);
    var omens = new Omens(core.content.faces());
    conversion =
        new Conversion(
            core.content,
            magic.worship,
            presents,
            new Vows(items.equipment),
            wrath,
            combat.skillTools,
            items.sensations);
    intervention = new Intervention(presents, favours, wrath, combat.fortune);
    var altars =
        new Altars(
            magic.worship, conversion, intervention, wrath, omens, core.movement, combat.fortune);

    skills.techniques.add(new Praying(altars, core.events), SkillKind.PRAYING);
    magic.workings.add(new Consecration(magic.worship, core.objects), SpellKind.CONSECRATE);
    core.behaviours.passive(ObjectType.HOLY_ALTAR, ObjectType.GOD);
    var patronage =
        new Patronage(magic.worship, new Rebuke(combat.afflictions, core.config.bonuses()));
    core.events.on(Harm.Attacked.class, patronage::onAttacked);
    core.events.on(Clock.Ticked.class, ticked -> omens.tick());
    core.commands.add(new SetGodCommand(core.roster, magic.worship, conversion));
  }
}

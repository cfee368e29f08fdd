package org.crosswind.game.gods;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Rebuke;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.skills.Techniques;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.treasure.Treasures;

/** Installs the gods, holy altars and praying. */
@Internal
public final class GodsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var techniques = setup.get(Techniques.class);
    var fortune = setup.get(Fortune.class);
    var workings = setup.get(Workings.class);
    var afflictions = setup.get(Afflictions.class);
    var worship = setup.get(Worship.class);
    var presents =
        new Presents(
            setup.content, setup.objects, setup.get(Treasures.class), setup.get(SpellLore.class));
    var wrath =
        new Wrath(
            setup.get(Experience.class),
            setup.get(Awards.class),
            setup.get(Mishaps.class),
            fortune,
            setup.dice);
    var favours =
        new Favours(
            setup.content,
            setup.objects,
            workings,
            afflictions,
            new WeaponBlessing(setup.settings),
            fortune);
    var omens = new Omens(setup.content.faces());
    var conversion =
        setup.share(
            new Conversion(
                setup.content,
                worship,
                presents,
                new Vows(setup.get(Equipment.class)),
                wrath,
                setup.get(SkillTools.class),
                setup.get(Sensations.class)));
    var intervention = setup.share(new Intervention(presents, favours, wrath, fortune));
    var altars =
        new Altars(
            worship, conversion, intervention, wrath, omens, setup.get(Movement.class), fortune);

    techniques.add(new Praying(altars, setup.events), SkillKind.PRAYING);
    workings.add(new Consecration(worship, setup.objects), SpellKind.CONSECRATE);
    setup.behaviours.passive(ObjectType.HOLY_ALTAR, ObjectType.GOD);
    var patronage = new Patronage(worship, new Rebuke(afflictions, setup.config.bonuses()));
    setup.events.on(Harm.Attacked.class, patronage::onAttacked);
    setup.events.on(Clock.Ticked.class, ticked -> omens.tick());
    setup.commands.add(new SetGodCommand(setup.roster, worship, conversion));
  }
}

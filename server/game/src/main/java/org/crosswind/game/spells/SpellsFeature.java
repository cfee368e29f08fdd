package org.crosswind.game.spells;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.characters.Afterlife;
import org.crosswind.game.combat.Blasts;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.magic.CastCommand;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Muddle;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Tariff;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.monsters.Births;
import org.crosswind.game.monsters.Kit;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.monsters.Targeting;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.game.turns.PlayerTurns;

/** Installs what each kind of spell does, and how its effects on the map behave. */
@Internal
public final class SpellsFeature implements Feature {
  /** Registers kinds of spell whose class is also the behaviour of the effects that they leave. */
  private record KindsWithEffects(Workings workings, SpellEffects effects) {
    <T extends Working & ActiveBehaviour> void add(T spellAndEffect, SpellKind kind) {
      workings.add(spellAndEffect, kind);
      effects.add(spellAndEffect, kind);
    }
  }

  @Override
  public void install(Setup setup) {
    var conjuring = setup.get(Conjuring.class);

    var effects = new SpellEffects();
    var kinds = new KindsWithEffects(setup.get(Workings.class), effects);
    var impacts =
        new Impacts(
            setup.get(Blasts.class),
            setup.get(Movement.class),
            setup.dice,
            setup.get(Harm.class)::chaos);
    var forces = new Forces(conjuring, setup.get(Sensations.class), setup.get(Figures.class));

    setup.behaviours.add(effects, ObjectType.SPELL_EFFECT);
    effects.add(setup.get(Muddle.class), SpellKind.POLYMORPH);
    kinds.add(new AuraSpell(conjuring, impacts, forces), SpellKind.AURA);
    kinds.add(new AuraSpell(conjuring, impacts, forces), SpellKind.ELEMENTAL_SHIELD);
    attacks(setup, kinds, impacts);
    onCreatures(setup, forces);
    summoning(setup);
    onItems(setup);
    onPlaces(setup, kinds);
  }

  private static void attacks(Setup setup, KindsWithEffects kinds, Impacts impacts) {
    var conjuring = setup.get(Conjuring.class);
    var harm = setup.get(Harm.class);
    var workings = setup.get(Workings.class);
    var bullet = new Bullet(conjuring, impacts, harm);
    var missile = new MagicMissile(conjuring, impacts, harm);
    var cone = new Cone(conjuring, impacts, harm, setup.config.bonuses());
    kinds.add(new Bolt(conjuring, impacts, setup.dice), SpellKind.BOLT);
    kinds.add(bullet, SpellKind.BULLET);
    kinds.add(missile, SpellKind.MAGIC_MISSILE);
    kinds.add(cone, SpellKind.CONE);
    kinds.add(new Bomb(conjuring, impacts), SpellKind.BOMB);
    kinds.add(new MovingBall(conjuring, impacts, harm, setup.dice), SpellKind.MOVING_BALL);
    kinds.add(new Swarm(conjuring, bullet, missile, setup.dice), SpellKind.SWARM);
    kinds.add(new Explosion(conjuring, impacts), SpellKind.EXPLOSION);
    workings.add(
        new Wonder(cone, workings, setup.get(Treasures.class), setup.dice), SpellKind.WONDER);
    workings.add(
        new Smite(conjuring, setup.get(Worship.class), setup.get(Fortune.class)), SpellKind.SMITE);
    workings.add(new MagicWall(conjuring), SpellKind.MAGIC_WALL);
    workings.add(new Destruction(conjuring, harm), SpellKind.DESTRUCTION);
    workings.add(new EarthToDust(conjuring, harm), SpellKind.EARTH_TO_DUST);
    workings.add(new CauseDisease(conjuring, setup.get(Diseases.class)), SpellKind.CAUSE_DISEASE);
  }

  private static void onCreatures(Setup setup, Forces forces) {
    var workings = setup.get(Workings.class);
    var worship = setup.get(Worship.class);
    var conjuring = setup.get(Conjuring.class);
    var afflictions = setup.get(Afflictions.class);
    var awards = setup.get(Awards.class);
    var fortune = setup.get(Fortune.class);
    workings.add(new ChangeAbility(forces, setup.dice), SpellKind.CHANGE_ABILITY);
    workings.add(new Bless(forces, worship), SpellKind.BLESS);
    workings.add(new Curse(forces, worship), SpellKind.CURSE);
    workings.add(
        new Healing(conjuring, afflictions, setup.get(Diseases.class), awards, fortune),
        SpellKind.HEALING);
    workings.add(new Vanishing(conjuring), SpellKind.INVISIBLE);
    workings.add(new FaeryFire(conjuring, setup.get(Figures.class)), SpellKind.FAERY_FIRE);
    workings.add(new ManaTransfer(conjuring, afflictions, setup.dice), SpellKind.CHANGE_MANA);
    workings.add(
        new MoodChange(conjuring, worship, setup.get(Pets.class), awards, fortune),
        SpellKind.MOOD_CHANGE);
    workings.add(new Probe(conjuring), SpellKind.PROBE);
    setup.world.setBadges(new Badges(setup.content.archetypes())::over);
    workings.add(new PerceiveSelf(worship), SpellKind.PERCEIVE_SELF);
  }

  private static void summoning(Setup setup) {
    var conjuring = setup.get(Conjuring.class);
    var movement = setup.get(Movement.class);
    var treasures = setup.get(Treasures.class);
    var ranges = setup.get(Ranges.class);
    var workings = setup.get(Workings.class);
    var pets = setup.get(Pets.class);
    var worship = setup.get(Worship.class);
    var births = setup.get(Births.class);
    var summoning = new Summoning(conjuring, movement, treasures, setup.get(Kit.class));
    var golems =
        new Golems(
            ranges,
            movement,
            setup.get(Melee.class),
            setup.get(Remains.class),
            setup.get(Targeting.class),
            setup.get(Animator.class));
    setup.behaviours.add(golems, ObjectType.GOLEM);
    ranges.add(Ranges.Slot.GOLEM, golems);
    setup.events.on(PlayerTurns.Lived.class, lived -> golems.watch(lived.player()));
    setup.events.on(Travel.Arrived.class, arrived -> golems.follow(arrived.player()));
    setup.events.on(CastCommand.Chosen.class, chosen -> golems.dismiss(chosen.player()));
    setup.events.on(PlayerDeath.Died.class, died -> golems.dismiss(died.player()));
    setup.events.on(Roster.Leaving.class, leaving -> golems.dismiss(leaving.player()));
    workings.add(new SummonGolem(summoning, golems, pets, worship), SpellKind.SUMMON_GOLEM);
    workings.add(
        new AnimateWeapon(conjuring, summoning, golems, setup.objects), SpellKind.ANIMATE_WEAPON);
    workings.add(
        new SummonMonster(summoning, pets, worship, setup.content, setup.dice),
        SpellKind.SUMMON_MONSTER);
    workings.add(
        new RaiseDead(
            conjuring, setup.get(Afterlife.class), movement, births, setup.content, setup.dice),
        SpellKind.RAISE_DEAD);
    workings.add(
        new Polymorph(conjuring, setup.content, movement, treasures, births, pets, setup.dice),
        SpellKind.POLYMORPH);
  }

  private static void onItems(Setup setup) {
    var workings = setup.get(Workings.class);
    var conjuring = setup.get(Conjuring.class);
    var fortune = setup.get(Fortune.class);
    workings.add(new WriteRune(conjuring, setup.objects, setup.get(Tariff.class)), SpellKind.RUNE);
    workings.add(new MakeMark(conjuring), SpellKind.MAKE_MARK);
    workings.add(new DispelRune(setup.get(TrapLore.class)), SpellKind.DISPEL_RUNE);
    workings.add(new Identify(conjuring, setup.get(Identification.class)), SpellKind.IDENTIFY);
    workings.add(new Detection(conjuring, setup.get(Worship.class), fortune), SpellKind.DETECTION);
    workings.add(new RemoveCurse(), SpellKind.REMOVE_CURSE);
    workings.add(new ItemBlessing(), SpellKind.ITEM_CURSE_BLESS);
    workings.add(new Charging(conjuring, fortune), SpellKind.CHARGING);
    workings.add(new CreateFood(conjuring, setup.content), SpellKind.CREATE_FOOD);
    workings.add(
        new CreateMissile(
            conjuring, setup.content, setup.get(Enchanter.class), setup.get(Hands.class)),
        SpellKind.CREATE_MISSILE);
    workings.add(new Gilding(conjuring, setup.dice), SpellKind.ALCHEMY);
  }

  private static void onPlaces(Setup setup, KindsWithEffects kinds) {
    var conjuring = setup.get(Conjuring.class);
    var travel = setup.get(Travel.class);
    var workings = setup.get(Workings.class);
    kinds.add(new WordOfRecall(conjuring, travel), SpellKind.WORD_OF_RECALL);
    workings.add(
        new TownPortal(
            conjuring, travel, setup.mailbox, setup.settings.isOn(Setting.CREATE_HOME_PORTALS)),
        SpellKind.TOWN_PORTAL);
    workings.add(new DimensionDoor(setup.get(Movement.class)), SpellKind.DIMENSION_DOOR);
    workings.add(new MagicMapping(conjuring), SpellKind.MAGIC_MAPPING);
    workings.add(new Light(conjuring, setup.get(Harm.class)), SpellKind.LIGHT);
    workings.add(new MapLight(setup.roster), SpellKind.CHANGE_MAP_LIGHT);
  }
}

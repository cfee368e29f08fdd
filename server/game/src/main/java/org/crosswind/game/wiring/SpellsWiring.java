package org.crosswind.game.wiring;

import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.CastCommand;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Muddle;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Roster;
import org.crosswind.game.spells.AnimateWeapon;
import org.crosswind.game.spells.AuraSpell;
import org.crosswind.game.spells.Badges;
import org.crosswind.game.spells.Bless;
import org.crosswind.game.spells.Bolt;
import org.crosswind.game.spells.Bomb;
import org.crosswind.game.spells.Bullet;
import org.crosswind.game.spells.CauseDisease;
import org.crosswind.game.spells.ChangeAbility;
import org.crosswind.game.spells.Charging;
import org.crosswind.game.spells.Cone;
import org.crosswind.game.spells.CreateFood;
import org.crosswind.game.spells.CreateMissile;
import org.crosswind.game.spells.Curse;
import org.crosswind.game.spells.Destruction;
import org.crosswind.game.spells.Detection;
import org.crosswind.game.spells.DimensionDoor;
import org.crosswind.game.spells.DispelRune;
import org.crosswind.game.spells.EarthToDust;
import org.crosswind.game.spells.Explosion;
import org.crosswind.game.spells.FaeryFire;
import org.crosswind.game.spells.Forces;
import org.crosswind.game.spells.Gilding;
import org.crosswind.game.spells.Golems;
import org.crosswind.game.spells.Healing;
import org.crosswind.game.spells.Identify;
import org.crosswind.game.spells.Impacts;
import org.crosswind.game.spells.ItemBlessing;
import org.crosswind.game.spells.Light;
import org.crosswind.game.spells.MagicMapping;
import org.crosswind.game.spells.MagicMissile;
import org.crosswind.game.spells.MagicWall;
import org.crosswind.game.spells.MakeMark;
import org.crosswind.game.spells.ManaTransfer;
import org.crosswind.game.spells.MapLight;
import org.crosswind.game.spells.MoodChange;
import org.crosswind.game.spells.MovingBall;
import org.crosswind.game.spells.PerceiveSelf;
import org.crosswind.game.spells.Polymorph;
import org.crosswind.game.spells.Probe;
import org.crosswind.game.spells.RaiseDead;
import org.crosswind.game.spells.RemoveCurse;
import org.crosswind.game.spells.Smite;
import org.crosswind.game.spells.SpellEffects;
import org.crosswind.game.spells.SummonGolem;
import org.crosswind.game.spells.SummonMonster;
import org.crosswind.game.spells.Summoning;
import org.crosswind.game.spells.Swarm;
import org.crosswind.game.spells.TownPortal;
import org.crosswind.game.spells.Vanishing;
import org.crosswind.game.spells.Wonder;
import org.crosswind.game.spells.WordOfRecall;
import org.crosswind.game.spells.WriteRune;
import org.crosswind.game.turns.PlayerTurns;

/** Registers what each kind of spell does, and the behaviour of each kind of spell effect. */
final class SpellsWiring {
  private final SpellEffects effects = new SpellEffects();
  private final Core core;
  private final CombatWiring combat;
  private final MagicWiring magic;
  private final Workings workings;
  private final Conjuring conjuring;

  SpellsWiring(Core core, CombatWiring combat, MagicWiring magic) {
    this.core = core;
    this.combat = combat;
    this.magic = magic;
    workings = magic.workings;
    conjuring = magic.conjuring;
  }

  void install(
      ItemsWiring items, MechanismsWiring mechanisms, MonstersWiring monsters, Muddle muddle) {
    core.behaviours.add(effects, ObjectType.SPELL_EFFECT);
    effects.add(muddle, SpellKind.POLYMORPH);
    var impacts = new Impacts(combat.blasts, core.movement, core.dice);
    var forces = new Forces(conjuring, items.sensations, combat.figures);
    attacks(impacts);
    add(new AuraSpell(conjuring, impacts, forces), SpellKind.AURA);
    add(new AuraSpell(conjuring, impacts, forces), SpellKind.ELEMENTAL_SHIELD);
    influences(forces, monsters);
    creatures(monsters);
    things(items, mechanisms);
    places();
  }

  private <T extends Working & ActiveBehaviour> void add(T spellAndEffect, SpellKind kind) {
    workings.add(spellAndEffect, kind);
    effects.add(spellAndEffect, kind);
  }

  private void attacks(Impacts impacts) {
    var bullet = new Bullet(conjuring, impacts, combat.harm);
    var missile = new MagicMissile(conjuring, impacts, combat.harm);
    var cone = new Cone(conjuring, impacts, combat.harm, core.config.bonuses());
    add(new Bolt(conjuring, impacts, core.dice), SpellKind.BOLT);
    add(bullet, SpellKind.BULLET);
    add(missile, SpellKind.MAGIC_MISSILE);
    add(cone, SpellKind.CONE);
    add(new Bomb(conjuring, impacts), SpellKind.BOMB);
    add(new MovingBall(conjuring, impacts, combat.harm, core.dice), SpellKind.MOVING_BALL);
    add(new Swarm(conjuring, bullet, missile, core.dice), SpellKind.SWARM);
    add(new Explosion(conjuring, impacts), SpellKind.EXPLOSION);
    workings.add(new Wonder(cone, workings, core.treasures, core.dice), SpellKind.WONDER);
    workings.add(new Smite(conjuring, magic.worship, combat.fortune), SpellKind.SMITE);
    workings.add(new MagicWall(conjuring), SpellKind.MAGIC_WALL);
    workings.add(new Destruction(conjuring, combat.harm), SpellKind.DESTRUCTION);
    workings.add(new EarthToDust(conjuring, combat.harm), SpellKind.EARTH_TO_DUST);
    workings.add(new CauseDisease(conjuring, combat.diseases), SpellKind.CAUSE_DISEASE);
  }

  private void influences(Forces forces, MonstersWiring monsters) {
    workings.add(new ChangeAbility(forces, core.dice), SpellKind.CHANGE_ABILITY);
    workings.add(new Bless(forces, magic.worship), SpellKind.BLESS);
    workings.add(new Curse(forces, magic.worship), SpellKind.CURSE);
    workings.add(
        new Healing(conjuring, combat.afflictions, combat.diseases, combat.awards, combat.fortune),
        SpellKind.HEALING);
    workings.add(new Vanishing(conjuring), SpellKind.INVISIBLE);
    workings.add(new FaeryFire(conjuring, combat.figures), SpellKind.FAERY_FIRE);
    workings.add(new ManaTransfer(conjuring, combat.afflictions, core.dice), SpellKind.CHANGE_MANA);
    workings.add(
        new MoodChange(conjuring, magic.worship, monsters.pets, combat.awards, combat.fortune),
        SpellKind.MOOD_CHANGE);
    workings.add(new Probe(conjuring), SpellKind.PROBE);
    core.world.setBadges(new Badges(core.content.archetypes())::over);
    workings.add(new PerceiveSelf(magic.worship), SpellKind.PERCEIVE_SELF);
  }

  private void creatures(MonstersWiring monsters) {
    var summoning = new Summoning(conjuring, core.movement, core.treasures, monsters.kit);
    var golems =
        new Golems(
            combat.ranges,
            core.movement,
            combat.melee,
            combat.remains,
            monsters.targeting,
            core.animator);
    core.behaviours.add(golems, ObjectType.GOLEM);
    combat.ranges.add(Ranges.Slot.GOLEM, golems);
    core.events.on(PlayerTurns.Lived.class, lived -> golems.watch(lived.player()));
    core.events.on(Travel.Arrived.class, arrived -> golems.follow(arrived.player()));
    core.events.on(CastCommand.Chosen.class, chosen -> golems.dismiss(chosen.player()));
    core.events.on(PlayerDeath.Died.class, died -> golems.dismiss(died.player()));
    core.events.on(Roster.Leaving.class, leaving -> golems.dismiss(leaving.player()));
    workings.add(
        new SummonGolem(summoning, golems, monsters.pets, magic.worship), SpellKind.SUMMON_GOLEM);
    workings.add(
        new AnimateWeapon(conjuring, summoning, golems, core.objects), SpellKind.ANIMATE_WEAPON);
    workings.add(
        new SummonMonster(summoning, monsters.pets, magic.worship, core.content, core.dice),
        SpellKind.SUMMON_MONSTER);
    workings.add(
        new RaiseDead(
            conjuring, combat.afterlife, core.movement, monsters.births, core.content, core.dice),
        SpellKind.RAISE_DEAD);
    workings.add(
        new Polymorph(
            conjuring,
            core.content,
            core.movement,
            core.treasures,
            monsters.births,
            monsters.pets,
            core.dice),
        SpellKind.POLYMORPH);
  }

  private void things(ItemsWiring items, MechanismsWiring mechanisms) {
    workings.add(new WriteRune(conjuring, core.objects, magic.tariff), SpellKind.RUNE);
    workings.add(new MakeMark(conjuring), SpellKind.MAKE_MARK);
    workings.add(new DispelRune(mechanisms.trapLore), SpellKind.DISPEL_RUNE);
    workings.add(new Identify(conjuring, core.identification), SpellKind.IDENTIFY);
    workings.add(new Detection(conjuring, magic.worship, combat.fortune), SpellKind.DETECTION);
    workings.add(new RemoveCurse(), SpellKind.REMOVE_CURSE);
    workings.add(new ItemBlessing(), SpellKind.ITEM_CURSE_BLESS);
    workings.add(new Charging(conjuring, combat.fortune), SpellKind.CHARGING);
    workings.add(new CreateFood(conjuring, core.content), SpellKind.CREATE_FOOD);
    workings.add(
        new CreateMissile(conjuring, core.content, core.enchanter, items.hands),
        SpellKind.CREATE_MISSILE);
    workings.add(new Gilding(conjuring, core.dice), SpellKind.ALCHEMY);
  }

  private void places() {
    add(new WordOfRecall(conjuring, core.travel), SpellKind.WORD_OF_RECALL);
    workings.add(
        new TownPortal(
            conjuring,
            core.travel,
            core.mailbox,
            core.config.settings().isOn(Setting.CREATE_HOME_PORTALS)),
        SpellKind.TOWN_PORTAL);
    workings.add(new DimensionDoor(core.movement), SpellKind.DIMENSION_DOOR);
    workings.add(new MagicMapping(conjuring), SpellKind.MAGIC_MAPPING);
    workings.add(new Light(conjuring, combat.harm), SpellKind.LIGHT);
    workings.add(new MapLight(core.roster), SpellKind.CHANGE_MAP_LIGHT);
  }
}

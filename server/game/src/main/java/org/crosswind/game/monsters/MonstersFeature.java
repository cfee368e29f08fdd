package org.crosswind.game.monsters;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Expiry;
import org.crosswind.game.combat.CombatFeature;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.PreferenceCommand;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.missiles.Archery;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.vitality.Metamorphosis;

/** Installs monsters, generators and pets. */
@Internal
public final class MonstersFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var movement = setup.get(Movement.class);
    var remains = setup.get(Remains.class);
    var senses = setup.share(new Senses(setup.clock, setup.dice));
    setup.share(new Targeting(senses, setup.roster, setup.clock, setup.dice));
    setup.share(new Pets(movement, remains));
    var kit =
        setup.share(
            new Kit(
                setup.get(Equipment.class), setup.get(Applying.class), setup.get(Figures.class)));
    setup.share(new Births(movement, setup.get(MapStocker.class), kit, remains, setup.dice));
    setup.events.handle(CombatFeature.SIGHT, senses::sees);

    monsters(setup);
    generators(setup);
    // Behaviours that go by a flag run in the order in which they are added. A larva makes its ant
    // in the same turn in which it is used up, so is_used_up comes last.
    setup.behaviours.add(setup.get(Expiry.class).usedUp(), Flag.IS_USED_UP);
    pets(setup);
  }

  private static void monsters(Setup setup) {
    var movement = setup.get(Movement.class);
    var targeting = setup.get(Targeting.class);
    var kit = setup.get(Kit.class);
    var remains = setup.get(Remains.class);
    var legs = new Legs(movement, setup.get(Animator.class), setup.get(Harm.class), setup.dice);
    var arsenal =
        new Arsenal(
            new Sorcery(setup.get(SpellCosts.class), setup.dice, setup.events),
            setup.get(Archery.class),
            setup.get(Throws.class),
            legs,
            setup.dice,
            setup.events,
            new MeleeSkills(
                setup.get(Melee.class), setup.get(Equipment.class), setup.get(Figures.class)));
    var roaming = new Roaming(legs, setup.dice);
    var monster =
        new Monster(
            setup.get(Senses.class),
            targeting,
            setup.get(Pets.class),
            kit,
            new Scavenging(kit, setup.objects, movement, setup.get(PlayerStats.class)),
            roaming,
            new Fighting(legs, arsenal, targeting, setup.get(Melee.class), remains, setup.dice),
            remains,
            setup.dice);
    setup.behaviours.add(monster, Flag.MONSTER);
    setup.behaviours.add(
        new Peacemaker(setup.get(Awards.class), setup.dice), ObjectType.PEACEMAKER);
    setup.behaviours.passive(ObjectType.MONSTER, ObjectType.GRIMREAPER);
    setup.events.on(Harm.Hurt.class, monster::onHurt);
    setup.events.on(Melee.Landed.class, monster::onStruck);
    setup.events.on(Conversations.Answered.class, roaming::onAnswer);
    setup.events.on(
        LoadedMaps.Prepared.class,
        prepared ->
            prepared.fresh().stream()
                .filter(object -> object.is(Flag.MONSTER) && !object.isDestroyed())
                .forEach(fresh -> setup.guard.run(fresh, () -> kit.outfit(fresh))));
  }

  private static void generators(Setup setup) {
    var metamorphosis = setup.get(Metamorphosis.class);
    setup.behaviours.add(metamorphosis, Flag.CHANGING);
    setup.behaviours.add(
        new Generator(
            setup.objects,
            setup.get(Births.class),
            setup.get(Enchanter.class),
            setup.get(Remains.class),
            setup.dice),
        Flag.GENERATOR);
    setup.events.on(Harm.Splitting.class, struck -> metamorphosis.change(struck.victim()));
  }

  private static void pets(Setup setup) {
    var pets = setup.get(Pets.class);
    setup.events.on(
        Walking.Bumped.class,
        new Jostling(setup.get(Movement.class), setup.get(Fortune.class), setup.sounds)::onBump);
    setup.events.on(Travel.Arrived.class, arrived -> pets.gather(arrived.player().body()));
    setup.events.on(Roster.Leaving.class, leaving -> pets.dismissAll(leaving.player().body()));
    setup.commands.add(
        new PreferenceCommand(
            PetMode.PREFERENCE,
            "Sets how your pets pick their fights. With normal they follow you and attack what is near you or them; with defend, only what is near you; with sad (seek and destroy) they roam; and with arena they also attack other players and their pets on a battleground."));
    setup.commands.add(new ShowPetsCommand());
    setup.commands.add(new KillPetsCommand(pets));
  }
}

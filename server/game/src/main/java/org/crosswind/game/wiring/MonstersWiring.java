package org.crosswind.game.wiring;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.items.PreferenceCommand;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.monsters.Arsenal;
import org.crosswind.game.monsters.Births;
import org.crosswind.game.monsters.Fighting;
import org.crosswind.game.monsters.Generator;
import org.crosswind.game.monsters.Jostling;
import org.crosswind.game.monsters.KillPetsCommand;
import org.crosswind.game.monsters.Kit;
import org.crosswind.game.monsters.Legs;
import org.crosswind.game.monsters.Monster;
import org.crosswind.game.monsters.Peacemaker;
import org.crosswind.game.monsters.PetMode;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.monsters.Roaming;
import org.crosswind.game.monsters.Scavenging;
import org.crosswind.game.monsters.Senses;
import org.crosswind.game.monsters.ShowPetsCommand;
import org.crosswind.game.monsters.Sorcery;
import org.crosswind.game.monsters.Targeting;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;

/** Builds and registers monsters, generators, pets and NPC dialogue. */
public final class MonstersWiring {
  public final Conversations conversations;
  public final Senses senses;
  public final Targeting targeting;
  public final Pets pets;
  public final Kit kit;
  public final Births births;

  public MonstersWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {
    conversations = new Conversations(core.roster, core.events);
    senses = new Senses(core.clock, core.dice);
    targeting = new Targeting(senses, core.roster, core.clock, core.dice);
    pets = new Pets(core.movement, combat.remains);
    kit = new Kit(items.equipment, items.applying, combat.figures);
    births = new Births(core.movement, core.stocker, kit, combat.remains, core.dice);

    installMonsters(core, combat);
    installBreeding(core, combat);
    installPets(core, combat);
  }

  private void installMonsters(Core core, CombatWiring combat) {
    var legs = new Legs(core.movement, core.animator, combat.harm, core.dice);
    var arsenal =
        new Arsenal(
            new Sorcery(core.spellCosts, core.dice, core.events),
            combat.archery,
            combat.throwing,
            legs,
            core.dice,
            core.events);
    var roaming = new Roaming(legs, core.dice);
    var monster =
        new Monster(
            senses,
            targeting,
            pets,
            kit,
            new Scavenging(kit, core.objects, core.movement, core.stats),
            roaming,
            new Fighting(legs, arsenal, targeting, combat.melee, combat.remains, core.dice),
            combat.remains,
            core.dice);
    core.behaviours.add(monster, Flag.MONSTER);
    core.behaviours.add(new Peacemaker(combat.awards, core.dice), ObjectType.PEACEMAKER);
    core.behaviours.passive(ObjectType.MONSTER, ObjectType.GRIMREAPER);
    core.events.on(Harm.Hurt.class, monster::onHurt);
    core.events.on(Melee.Landed.class, monster::onStruck);
    core.events.on(Conversations.Answered.class, roaming::onAnswer);
    core.events.on(
        LoadedMaps.Prepared.class,
        prepared ->
            prepared.fresh().stream()
                .filter(object -> object.is(Flag.MONSTER) && !object.isDestroyed())
                .forEach(fresh -> core.guard.run(fresh, () -> kit.outfit(fresh))));
  }

  private void installBreeding(Core core, CombatWiring combat) {
    core.behaviours.add(
        new Generator(core.objects, births, core.enchanter, combat.remains, core.dice),
        Flag.GENERATOR);
    core.events.on(Harm.Splitting.class, struck -> combat.metamorphosis.change(struck.victim()));
  }

  private void installPets(Core core, CombatWiring combat) {
    core.events.on(
        Walking.Bumped.class, new Jostling(core.movement, combat.fortune, core.sounds)::onBump);
    core.events.on(Travel.Arrived.class, arrived -> pets.gather(arrived.player().body()));
    core.events.on(Roster.Leaving.class, leaving -> pets.dismissAll(leaving.player().body()));
    core.commands.add(
        new PreferenceCommand(
            PetMode.PREFERENCE,
            "Sets how your pets pick their fights. With normal they follow you and attack what is near you or them; with defend, only what is near you; with sad (seek and destroy) they roam; and with arena they also attack other players and their pets on a battleground."));
    core.commands.add(new ShowPetsCommand());
    core.commands.add(new KillPetsCommand(pets));
  }
}

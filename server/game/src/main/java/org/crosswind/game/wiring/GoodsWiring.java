package org.crosswind.game.wiring;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.building.BuilderRange;
import org.crosswind.game.building.Fittings;
import org.crosswind.game.building.Masonry;
import org.crosswind.game.chests.Chest;
import org.crosswind.game.chests.Mimic;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.consumables.BadFood;
import org.crosswind.game.consumables.Desperation;
import org.crosswind.game.consumables.Elixirs;
import org.crosswind.game.consumables.Leftovers;
import org.crosswind.game.consumables.Meals;
import org.crosswind.game.consumables.Potions;
import org.crosswind.game.improvement.ArmourImprover;
import org.crosswind.game.improvement.WeaponImprover;
import org.crosswind.game.items.Examining;
import org.crosswind.game.lights.Kindling;
import org.crosswind.game.lights.Lamps;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;
import org.crosswind.game.readables.Reading;
import org.crosswind.game.readables.Scribe;
import org.crosswind.game.readables.Timepiece;
import org.crosswind.game.transports.Boarding;
import org.crosswind.game.transports.Helm;
import org.crosswind.game.transports.Moorings;
import org.crosswind.game.treasure.BookWriter;
import org.crosswind.game.vitality.Metabolism;

/**
 * Builds and registers food, potions, chests, transports and other items that can hurt or move
 * their user.
 */
public final class GoodsWiring {
  public GoodsWiring(
      Core core, ItemsWiring items, CombatWiring combat, MechanismsWiring mechanisms) {
    consumables(core, items, combat);
    readables(core, combat);
    transports(core);
    var lamps = new Lamps(core.objects);
    core.behaviours.add(lamps, ObjectType.LAMP);
    core.behaviours.add(
        new Kindling(lamps, combat.itemSaves, core.objects),
        ObjectType.LIGHTER,
        ObjectType.LIGHTABLE);
    core.behaviours.add(
        new ArmourImprover(core.objects, items.worthiness, items.equipment, core.config.settings()),
        ObjectType.ARMOUR_IMPROVER);
    core.behaviours.add(
        new WeaponImprover(core.objects, items.worthiness, items.equipment),
        ObjectType.WEAPON_IMPROVER);
    core.behaviours.add(new Chest(mechanisms.traps, core.movement), ObjectType.TREASURE);
    core.behaviours.add(new Mimic(core.content.faces(), core.movement), ObjectType.MIMIC);
    core.behaviours.passive(ObjectType.MATERIAL);
    combat.ranges.add(
        Ranges.Slot.BUILDER,
        new BuilderRange(
            new Masonry(core.objects), new Fittings(core.objects, core.dice), core.objects));
    core.events.on(
        Examining.Examined.class, examined -> Fittings.recall(examined.player(), examined.item()));
  }

  private static void consumables(Core core, ItemsWiring items, CombatWiring combat) {
    var leftovers = new Leftovers(core.objects, core.sounds);

    var desperation = new Desperation(items.applying);
    core.behaviours.add(
        new Meals(leftovers, combat.dragonDiet, items.sensations, combat.afflictions, combat.harm),
        ObjectType.FOOD,
        ObjectType.DRINK,
        ObjectType.FLESH);
    core.behaviours.add(new BadFood(leftovers, combat.harm), ObjectType.POISON);
    core.behaviours.add(
        new Potions(
            leftovers,
            new Elixirs(combat.afflictions),
            items.sensations,
            core.identification,
            combat.harm,
            combat.fortune,
            core.events),
        ObjectType.POTION);
    core.events.on(Metabolism.Starving.class, starving -> desperation.feed(starving.player()));
  }

  private static void readables(Core core, CombatWiring combat) {
    var scribe = new Scribe(core.content, core.objects, core.dice);
    core.behaviours.add(new Reading(combat.awards, core.events), ObjectType.BOOK);
    core.behaviours.add(new Timepiece(core.clock), ObjectType.CLOCK);
    core.events.handle(BookWriter.CALL, scribe::write);
  }

  private static void transports(Core core) {
    var boarding = new Boarding(core.movement, core.content.faces());
    var moorings = new Moorings(boarding, core.movement, core.travel);
    core.behaviours.add(boarding, ObjectType.TRANSPORT);
    core.events.on(
        Walking.Stepping.class, new Helm(core.movement, core.animator, core.events)::steer);
    core.events.on(Travel.Arrived.class, arrived -> boarding.review(arrived.player()));
    core.events.on(Remains.Destroyed.class, destroyed -> moorings.rescue(destroyed.object()));
    core.events.on(Roster.Leaving.class, leaving -> moorings.leave(leaving.player()));
    core.events.on(Roster.Joined.class, joined -> moorings.resume(joined.player()));
  }
}

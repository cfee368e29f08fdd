package org.crosswind.game.wiring;

import com.google.common.collect.ImmutableList;
import org.crosswind.game.afflictions.AfflictionsFeature;
import org.crosswind.game.alchemy.AlchemyFeature;
import org.crosswind.game.building.BuildingFeature;
import org.crosswind.game.characters.CharactersFeature;
import org.crosswind.game.combat.CombatFeature;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.containers.ContainersFeature;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.dungeons.DungeonsFeature;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Reloaded;
import org.crosswind.game.gods.GodsFeature;
import org.crosswind.game.hooks.HooksFeature;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemsFeature;
import org.crosswind.game.knowledge.KnowledgeFeature;
import org.crosswind.game.magic.MagicFeature;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapsFeature;
import org.crosswind.game.masters.MastersFeature;
import org.crosswind.game.mechanisms.MechanismsFeature;
import org.crosswind.game.monsters.MonstersFeature;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.MovementFeature;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.parties.PartiesFeature;
import org.crosswind.game.pickup.PickupFeature;
import org.crosswind.game.players.Roster;
import org.crosswind.game.quests.QuestsFeature;
import org.crosswind.game.scores.ScoresFeature;
import org.crosswind.game.shops.ShopsFeature;
import org.crosswind.game.skills.SkillsFeature;
import org.crosswind.game.spells.SpellsFeature;
import org.crosswind.game.stats.StatsFeature;
import org.crosswind.game.towns.TownsFeature;
import org.crosswind.game.transports.TransportsFeature;
import org.crosswind.game.turns.PlayerTurns;
import org.crosswind.game.vitality.VitalityFeature;

/**
 * The order in which features hear each event that several of them listen to. Scripts' global
 * events and the listeners of outside programs come after them all.
 */
final class ListenerOrder {
  /** An event, and the features that listen to it, first to last. */
  record Row(Class<?> event, ImmutableList<Class<?>> features) {}

  static final ImmutableList<Row> ROWS =
      ImmutableList.of(
          // These are independent, but they share the dice, so a seeded game depends on their
          // order.
          row(
              Clock.Ticked.class,
              MovementFeature.class,
              ContainersFeature.class,
              CombatFeature.class,
              AfflictionsFeature.class,
              MechanismsFeature.class,
              ShopsFeature.class,
              TownsFeature.class,
              GodsFeature.class,
              MastersFeature.class),
          row(Clock.HourStruck.class, MapsFeature.class, TownsFeature.class, ScoresFeature.class),
          // Hunger may kill, which changes what is readied, what is being cast and whether a golem
          // stays.
          row(
              PlayerTurns.Lived.class,
              VitalityFeature.class,
              CombatFeature.class,
              MagicFeature.class,
              SpellsFeature.class),
          // A player's figures are derived before anything reads them.
          row(
              Roster.Joined.class,
              StatsFeature.class,
              MovementFeature.class,
              CombatFeature.class,
              CharactersFeature.class,
              TransportsFeature.class,
              ShopsFeature.class,
              PartiesFeature.class,
              MastersFeature.class),
          // The score is recorded last, when nothing more can change.
          row(
              Roster.Leaving.class,
              StatsFeature.class,
              ContainersFeature.class,
              TransportsFeature.class,
              MonstersFeature.class,
              ShopsFeature.class,
              SpellsFeature.class,
              PartiesFeature.class,
              ScoresFeature.class),
          row(
              PlayerDeath.Died.class,
              PickupFeature.class,
              ShopsFeature.class,
              SpellsFeature.class,
              ScoresFeature.class),
          // A player is aboard or ashore before pets and golems look for room nearby.
          row(
              Travel.Arrived.class,
              TransportsFeature.class,
              MonstersFeature.class,
              ShopsFeature.class,
              SpellsFeature.class,
              MastersFeature.class),
          row(Movement.ChangedMap.class, MovementFeature.class, CharactersFeature.class),
          row(Walking.Stepped.class, PickupFeature.class, SkillsFeature.class, MagicFeature.class),
          // Walking into something attacks it if it may be attacked, and only otherwise pushes it.
          row(
              Walking.Bumped.class,
              CombatFeature.class,
              MechanismsFeature.class,
              MonstersFeature.class),
          row(Equipment.Equipped.class, CombatFeature.class, SkillsFeature.class),
          row(Hands.Taken.class, ItemsFeature.class, ShopsFeature.class),
          row(Hands.Dropping.class, ShopsFeature.class, HooksFeature.class),
          // This is the order of the lines that the player reads.
          row(
              Examining.Examined.class,
              ContainersFeature.class,
              BuildingFeature.class,
              ShopsFeature.class,
              AlchemyFeature.class,
              KnowledgeFeature.class),
          // A magic ear hears even what a script answers.
          row(Conversations.Addressed.class, MechanismsFeature.class, HooksFeature.class),
          // A script that stops an attack also stops the god from avenging it.
          row(Harm.Attacked.class, HooksFeature.class, GodsFeature.class),
          row(Remains.Destroyed.class, TransportsFeature.class, HooksFeature.class),
          row(
              LoadedMaps.Prepared.class,
              MapsFeature.class,
              MechanismsFeature.class,
              MonstersFeature.class,
              HooksFeature.class),
          row(Reloaded.class, DungeonsFeature.class, QuestsFeature.class, MapsFeature.class));

  private ListenerOrder() {}

  static void apply(Events events) {
    ROWS.forEach(row -> events.order(row.event, row.features));
  }

  private static Row row(Class<?> event, Class<?>... features) {
    return new Row(event, ImmutableList.copyOf(features));
  }
}

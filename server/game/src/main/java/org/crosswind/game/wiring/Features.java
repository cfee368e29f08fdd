package org.crosswind.game.wiring;

import com.google.common.collect.ImmutableList;
import org.crosswind.game.accounts.AccountsFeature;
import org.crosswind.game.afflictions.AfflictionsFeature;
import org.crosswind.game.alchemy.AlchemyFeature;
import org.crosswind.game.building.BuildingFeature;
import org.crosswind.game.characters.CharactersFeature;
import org.crosswind.game.chests.ChestsFeature;
import org.crosswind.game.combat.CombatFeature;
import org.crosswind.game.consumables.ConsumablesFeature;
import org.crosswind.game.containers.ContainersFeature;
import org.crosswind.game.dialogue.DialogueFeature;
import org.crosswind.game.dungeons.DungeonsFeature;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.gods.GodsFeature;
import org.crosswind.game.hooks.HooksFeature;
import org.crosswind.game.improvement.ImprovementFeature;
import org.crosswind.game.information.InformationFeature;
import org.crosswind.game.items.ItemsFeature;
import org.crosswind.game.knowledge.KnowledgeFeature;
import org.crosswind.game.lights.LightsFeature;
import org.crosswind.game.magic.MagicFeature;
import org.crosswind.game.maps.MapsFeature;
import org.crosswind.game.masters.MastersFeature;
import org.crosswind.game.mechanisms.MechanismsFeature;
import org.crosswind.game.missiles.MissilesFeature;
import org.crosswind.game.monsters.MonstersFeature;
import org.crosswind.game.movement.MovementFeature;
import org.crosswind.game.naming.NamingFeature;
import org.crosswind.game.parties.PartiesFeature;
import org.crosswind.game.pickup.PickupFeature;
import org.crosswind.game.quests.QuestsFeature;
import org.crosswind.game.races.RacesFeature;
import org.crosswind.game.readables.ReadablesFeature;
import org.crosswind.game.reload.ReloadFeature;
import org.crosswind.game.scores.ScoresFeature;
import org.crosswind.game.shops.ShopsFeature;
import org.crosswind.game.skills.SkillsFeature;
import org.crosswind.game.spells.SpellsFeature;
import org.crosswind.game.stats.StatsFeature;
import org.crosswind.game.talk.TalkFeature;
import org.crosswind.game.towns.TownsFeature;
import org.crosswind.game.transports.TransportsFeature;
import org.crosswind.game.traps.TrapsFeature;
import org.crosswind.game.treasure.TreasureFeature;
import org.crosswind.game.turns.TurnsFeature;
import org.crosswind.game.vitality.VitalityFeature;

/** The list of the game's features. */
final class Features {
  /** A feature comes after those whose shared services it gets. */
  private static final ImmutableList<Feature> ALL =
      ImmutableList.of(
          new StatsFeature(),
          new NamingFeature(),
          new MapsFeature(),
          new MovementFeature(),
          new TurnsFeature(),
          new TreasureFeature(),
          new ItemsFeature(),
          new PickupFeature(),
          new ContainersFeature(),
          new AccountsFeature(),
          new CharactersFeature(),
          new AfflictionsFeature(),
          new CombatFeature(),
          new MissilesFeature(),
          new VitalityFeature(),
          new RacesFeature(),
          new MechanismsFeature(),
          new TrapsFeature(),
          new ConsumablesFeature(),
          new KnowledgeFeature(),
          new ReadablesFeature(),
          new TransportsFeature(),
          new LightsFeature(),
          new ImprovementFeature(),
          new ChestsFeature(),
          new BuildingFeature(),
          new DialogueFeature(),
          new MonstersFeature(),
          new ShopsFeature(),
          new SkillsFeature(),
          new DungeonsFeature(),
          new QuestsFeature(),
          new HooksFeature(),
          new MagicFeature(),
          new SpellsFeature(),
          new TownsFeature(),
          new GodsFeature(),
          new AlchemyFeature(),
          new ReloadFeature(),
          new TalkFeature(),
          new PartiesFeature(),
          new InformationFeature(),
          new ScoresFeature(),
          new MastersFeature());

  private Features() {}

  static void install(Setup setup) {
    for (Feature feature : ALL) {
      setup.events.listenAs(feature.getClass(), () -> feature.install(setup));
    }
    ListenerOrder.apply(setup.events);
    ReleasedEvents.install(setup.events);
  }
}

package org.crosswind.game.wiring;

import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.TickTimes;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.Lookahead;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.game.turns.ObjectTurns;
import org.crosswind.world.World;

/**
 * The services that features are built from. In this module only the wiring and the game see it; a
 * rule is handed just the services it uses.
 */
public final class Core {
  public final Surroundings outside;
  public final Content content;
  public final Config config;
  public final Dice dice;
  public final Events events = new Events();
  public final TickTimes times = new TickTimes();
  public final Guard guard = new Guard(times);
  public final Mailbox mailbox = new Mailbox(guard);
  public final Clock clock = new Clock(events);
  public final Behaviours behaviours = new Behaviours();
  public final Connections connections = new Connections(behaviours, events);
  public final Commands commands = new Commands();
  public final Roster roster = new Roster();
  public final Sounds sounds = new Sounds(roster);
  public final Animator animator = new Animator();
  public final World world = new World(object -> ObjectTurns.needsTurns(object, behaviours));
  public final ObjectFactory objects;
  public final Checkpoints checkpoints;
  public final PlayerStats stats;
  public final Experience experience;
  public final SpellCosts spellCosts;
  public final Identification identification;
  public final Enchanter enchanter;
  public final Treasures treasures;
  public final MapStocker stocker;
  public final LoadedMaps maps;
  public final Lookahead lookahead;
  public final Movement movement;
  public final Travel travel;
  public final Exit exits;
  public final Walking walking;

  public Core(Surroundings outside) {
    this.outside = outside;
    content = outside.content();
    config = outside.config();
    dice = new Dice(outside.seed());
    objects = new ObjectFactory(content.archetypes(), world);
    checkpoints = new Checkpoints(outside.store(), mailbox);
    stats = new PlayerStats(config);
    experience = new Experience(config.experience(), dice, events);
    spellCosts = new SpellCosts(config.settings());
    identification = new Identification(content.faces());
    enchanter = new Enchanter(content, objects, dice, events, spellCosts);
    treasures = new Treasures(content, objects, dice, enchanter);
    stocker = new MapStocker(content, objects, treasures, identification);
    maps =
        new LoadedMaps(
            world, content, outside.store(), outside.background(), mailbox, clock, events);
    lookahead = new Lookahead(maps, roster, clock);
    movement = new Movement(behaviours, events, dice);
    travel = new Travel(maps, lookahead, movement, mailbox, events);
    exits = new Exit(travel);
    walking = new Walking(movement, animator, sounds, events, dice);
  }
}

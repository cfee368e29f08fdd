package org.crosswind.game.wiring;

import org.crosswind.content.Content;
import org.crosswind.content.Internal;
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
import org.crosswind.game.features.Setup;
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
import org.crosswind.game.saves.ClockSaver;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.game.turns.ObjectTurns;
import org.crosswind.world.World;

/**
 * The core of a game: it installs every feature, and shows the services that most of them share.
 * The other modules and outside programs use it. The rules never do.
 */
public final class Core {
  public final Surroundings outside;
  public final Content content;
  public final Config config;
  public final Dice dice;
  public final Events events;
  public final TickTimes times;
  public final Guard guard;
  public final Mailbox mailbox;
  public final Clock clock;
  public final Behaviours behaviours;
  public final Connections connections;
  public final Commands commands;
  public final Roster roster;
  public final Sounds sounds;
  public final Animator animator;
  public final World world;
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

  private final Setup setup;

  public Core(Surroundings outside) {
    this.outside = outside;
    setup =
        new Setup(
            outside.content(),
            outside.config(),
            new Dice(outside.seed()),
            outside.store(),
            outside.background(),
            outside.wallClock(),
            ObjectTurns::needsTurns);
    setup.share(outside.passwords());
    setup.checkpoints.add(setup.share(new ClockSaver(setup.clock, setup.store)));
    Features.install(setup);

    content = setup.content;
    config = setup.config;
    dice = setup.dice;
    events = setup.events;
    times = setup.times;
    guard = setup.guard;
    mailbox = setup.mailbox;
    clock = setup.clock;
    behaviours = setup.behaviours;
    connections = setup.get(Connections.class);
    commands = setup.commands;
    roster = setup.roster;
    sounds = setup.sounds;
    animator = setup.get(Animator.class);
    world = setup.world;
    objects = setup.objects;
    checkpoints = setup.checkpoints;
    stats = setup.get(PlayerStats.class);
    experience = setup.get(Experience.class);
    spellCosts = setup.get(SpellCosts.class);
    identification = setup.get(Identification.class);
    enchanter = setup.get(Enchanter.class);
    treasures = setup.get(Treasures.class);
    stocker = setup.get(MapStocker.class);
    maps = setup.get(LoadedMaps.class);
    lookahead = setup.get(Lookahead.class);
    movement = setup.get(Movement.class);
    travel = setup.get(Travel.class);
    exits = setup.get(Exit.class);
    walking = setup.get(Walking.class);
  }

  /** The service of that class which a feature has shared. */
  @Internal
  public <T> T service(Class<T> type) {
    return setup.get(type);
  }
}

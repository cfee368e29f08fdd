package org.crosswind.game.features;

import static com.google.common.base.Preconditions.checkState;

import java.time.InstantSource;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Settings;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.TickTimes;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.saves.Store;
import org.crosswind.world.GameObject;
import org.crosswind.world.World;

/**
 * What a {@link Feature} is installed with: the engine's services as fields, and the services that
 * earlier features have shared. Only a feature sees it. A rule is handed just what it uses.
 */
@Internal
public final class Setup {
  public final Content content;
  public final Config config;
  public final Settings settings;
  public final Dice dice;
  public final Store store;

  /** The threads that read maps and characters. */
  public final Executor background;

  public final InstantSource wallClock;
  public final Events events = new Events();
  public final TickTimes times = new TickTimes();
  public final Guard guard = new Guard(times);
  public final Mailbox mailbox = new Mailbox(guard);
  public final Clock clock = new Clock(events);
  public final Behaviours behaviours = new Behaviours();
  public final Commands commands = new Commands();
  public final Roster roster = new Roster();
  public final Sounds sounds = new Sounds(roster);
  public final World world;
  public final ObjectFactory objects;
  public final Checkpoints checkpoints;

  private final Map<Class<?>, Object> shared = new HashMap<>();

  /**
   * @param needsTurns whether an object, with the game's behaviours, has any use for its speed
   */
  public Setup(
      Content content,
      Config config,
      Dice dice,
      Store store,
      Executor background,
      InstantSource wallClock,
      BiPredicate<GameObject, Behaviours> needsTurns) {
    this.content = content;
    this.config = config;
    this.dice = dice;
    this.store = store;
    this.background = background;
    this.wallClock = wallClock;
    settings = config.settings();
    world = new World(object -> needsTurns.test(object, behaviours));
    objects = new ObjectFactory(content.archetypes(), world);
    checkpoints = new Checkpoints(store, mailbox);
  }

  /** Offers a service to the features that are installed later. A game has one of each class. */
  public <T> T share(T service) {
    Class<?> type = service.getClass();
    checkState(
        shared.putIfAbsent(type, service) == null, "%s is built twice", type.getSimpleName());
    return service;
  }

  /** The service that an earlier feature shared. */
  public <T> T get(Class<T> type) {
    Object service = shared.get(type);
    if (service == null) {
      throw new IllegalStateException(
          "No feature has shared "
              + type.getSimpleName()
              + " yet. The feature that builds it must call setup.share, and come earlier in Features.");
    }
    return type.cast(service);
  }
}

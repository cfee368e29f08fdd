package org.crosswind.python;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.Clock;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/**
 * The steps that a walkthrough is written in. Each is carried out a turn at a time from wherever
 * the bot is, so it goes on after a fight, a retreat or a death.
 */
final class Walkthrough {
  /** The game time that one step may take: four hours. */
  private static final long MOST_TICKS = Clock.ticksIn(Duration.ofHours(4));

  private static final int MOST_ATTEMPTS = 5;
  private static final int MOST_DEATHS = 30;
  private static final int TICKS_BETWEEN_LOOKS = 4;

  final Bot bot;
  final Tactics tactics;
  final Supplies supplies;
  private final Navigator navigator;
  private GameObject lastFound;
  private long nextLook;

  Walkthrough(Bot bot) {
    this.bot = bot;
    var paths = new Pathfinder(bot);
    tactics = new Tactics(bot, paths);
    navigator = new Navigator(bot, paths, tactics);
    supplies = new Supplies(bot, paths);
  }

  static Predicate<GameObject> named(String name) {
    return thing -> thing.name().equals(name);
  }

  /** Goes to the site and takes turns there until the aim is met. Staying alive comes first. */
  void until(String aim, Site site, BooleanSupplier met, Runnable turn) {
    long deadline = bot.ticks() + MOST_TICKS;
    while (!met.getAsBoolean()) {
      if (bot.ticks() > deadline || navigator.isLost() || bot.deaths.size() > MOST_DEATHS) {
        throw stuck(aim + " in " + site);
      }
      boolean busy =
          tactics.defend() || supplies.use() || (bot.site().isDangerous() && lookAround());
      if (!busy && navigator.reach(site)) {
        turn.run();
      }
    }
  }

  /** Deals with generators and loot. When it finds neither, it does not look for a few ticks. */
  private boolean lookAround() {
    if (bot.ticks() < nextLook) {
      return false;
    }
    boolean found = tactics.hunt() || supplies.loot(tactics);
    nextLook = found ? 0 : bot.ticks() + TICKS_BETWEEN_LOOKS;
    return found;
  }

  AssertionError stuck(String aim) {
    return new AssertionError("could not " + aim + ": " + bot);
  }

  /** Repeats some steps until they have had their effect. */
  void attempt(String aim, BooleanSupplier met, Runnable steps) {
    for (int attempts = 0; !met.getAsBoolean(); attempts++) {
      if (attempts == MOST_ATTEMPTS) {
        throw stuck(aim);
      }
      steps.run();
    }
  }

  void goTo(Site site) {
    until("arrive", site, () -> bot.site() == site, () -> {});
  }

  void goTo(Site site, int x, int y) {
    Supplier<Spot> spot = () -> new Spot(bot.square().map().path(), x, y);
    until(
        "stand on " + x + "," + y,
        site,
        () -> bot.site() == site && Spot.of(bot.square()).equals(spot.get()),
        () -> navigator.reach(spot.get(), 0));
  }

  /** Such an object on the bot's map, or held by something there; null if there is none. */
  GameObject find(Predicate<GameObject> test) {
    GameMap map = bot.square().map();
    if (lastFound == null
        || !lastFound.isInPlay()
        || lastFound.isInside(bot.body())
        || lastFound.location().map() != map
        || !test.test(lastFound)) {
      lastFound =
          map.squares().stream()
              .flatMap(square -> square.withoutPlayers().stream())
              .flatMap(thing -> Stream.concat(Stream.of(thing), thing.contents().stream()))
              .filter(test)
              .findFirst()
              .orElse(null);
    }
    return lastFound;
  }

  GameObject require(String what, Predicate<GameObject> test) {
    GameObject found = find(test);
    if (found == null) {
      throw stuck("find " + what);
    }
    return found;
  }

  /** Gets within so many steps of an object. */
  void approach(Site site, String what, Predicate<GameObject> test, int within) {
    Supplier<Spot> spot = () -> Spot.of(require(what, test).location());
    until(
        "reach " + what,
        site,
        () -> bot.site() == site && Spot.of(bot.square()).stepsTo(spot.get()) <= within,
        () -> navigator.reach(spot.get(), within));
  }

  /** Says each of the words to the one of that name who has a dialog. */
  void tell(Site site, String person, String... words) {
    for (String word : words) {
      approach(
          site,
          person,
          named(person).and(npc -> npc.inventory().find(ObjectType.EVENT_CONNECTOR) != null),
          Conversations.EARSHOT);
      bot.type("say " + word);
    }
  }

  /** Kills every monster and generator of the site that can be reached. */
  void clear(Site site) {
    clear(site, () -> false);
  }

  void clear(Site site, BooleanSupplier enough) {
    var cleared = new AtomicBoolean();
    until(
        "clear the map",
        site,
        () -> cleared.get() || enough.getAsBoolean(),
        () -> cleared.set(!tactics.seekFoe()));
  }

  /** Takes a turn towards picking up an item, from the floor or out of a container. */
  void collect(GameObject item) {
    if (navigator.reach(Spot.of(item.location()), 0)) {
      GameObject holder = item.holder();
      if (holder != null && holder != bot.player().openContainer()) {
        bot.apply(holder);
      } else {
        bot.take(item);
      }
    }
  }

  /** Prays on the altar in the temple until the prayer is answered. */
  void pray(String aim, BooleanSupplier answered) {
    until(
        aim,
        Site.TEMPLE,
        answered,
        () -> {
          GameObject altar = require("the altar", thing -> thing.type() == ObjectType.HOLY_ALTAR);
          if (navigator.reach(Spot.of(altar.square()), 0)) {
            bot.type("use_skill praying");
          }
        });
  }
}

package org.crosswind.game.towns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.EventFields;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The citylife plugin: NPCs who come out of a town's doors, stroll about, and go in again. A
 * world's .citylife files say where; if it has none, each map is looked over for {@link Streets} as
 * it loads.
 */
public final class Townsfolk implements Hooks.Plugin {
  public static final String PLUGIN = "citylife";

  /**
   * Once in so many ticks, somebody comes out in one of the files' towns. In a town without a file,
   * each one who has gone in is replaced that soon.
   */
  private static final int ODDS = 40;

  private static final int PERCENT_GOING_IN = 30;
  private static final int MOST_ON_A_MAP = 40;

  /** Until it has taken a step, one that came out of a door does not go back in. */
  private static final String FRESH = "citylife_first_move";

  /**
   * A town whose map is in play.
   *
   * @param streets null for a town from a file, whose people go anywhere and are as it names them
   */
  private record LoadedTown(
      GameMap map,
      List<Square> doors,
      List<String> kinds,
      int most,
      @Nullable Streets streets,
      Set<GameObject> folk) {}

  private final List<Town> towns = new ArrayList<>();
  private final List<LoadedTown> loaded = new ArrayList<>();
  private final boolean fromFiles;
  private final Supplier<List<String>> commoners;
  private final Content content;
  private final ObjectFactory objects;
  private final Movement movement;
  private final Puppetry puppetry;
  private final Dice dice;

  public Townsfolk(
      Content content, ObjectFactory objects, Movement movement, Puppetry puppetry, Dice dice) {
    this.content = content;
    this.objects = objects;
    this.movement = movement;
    this.puppetry = puppetry;
    this.dice = dice;
    fromFiles = !content.files(FileKind.CITY_LIFE).isEmpty();
    commoners = content.derive(() -> Commoners.kinds(content));
    TownFiles.read(content.files(FileKind.CITY_LIFE), lines -> towns.addAll(Town.read(lines)));
  }

  /** They are not saved with a map, so each loading brings out new ones. */
  public void populate(GameMap map) {
    if (fromFiles) {
      towns.stream().filter(town -> town.map().equals(map.path())).forEach(town -> fill(map, town));
    } else if (map.isOutdoor()
        && !TownLand.isWild(content, map.header())
        && !MapAddress.parse(map.path()).isPrivate()
        && !commoners.get().isEmpty()) {
      fill(map, Streets.of(map));
    }
  }

  private void fill(GameMap map, Town town) {
    List<Square> doors =
        town.points().stream()
            .filter(point -> map.contains(point.get(0), point.get(1)))
            .map(point -> map.square(point.get(0), point.get(1)))
            .toList();
    var loadedTown =
        new LoadedTown(map, doors, town.archetypes(), MOST_ON_A_MAP, null, new HashSet<>());
    loaded.add(loadedTown);
    for (int left = dice.between(1, town.population());
        left > 0 && town.population() > 0 && !town.zones().isEmpty();
        left--) {
      List<Integer> zone = dice.pick(town.zones());
      int x = dice.between(zone.get(0), zone.get(2) - 1);
      int y = dice.between(zone.get(1), zone.get(3) - 1);
      if (map.contains(x, y)) {
        appear(loadedTown, map.square(x, y));
      }
    }
  }

  private void fill(GameMap map, Streets streets) {
    int most = Math.min(MOST_ON_A_MAP, streets.population());
    if (most > 0) {
      var loadedTown =
          new LoadedTown(map, streets.doors(), commoners.get(), most, streets, new HashSet<>());
      loaded.add(loadedTown);
      List<Square> squares = List.copyOf(streets.squares());
      for (int i = 0; i < most; i++) {
        appear(loadedTown, dice.pick(squares));
      }
    }
  }

  public void tick() {
    loaded.removeIf(loadedTown -> !loadedTown.map.isLive());
    loaded.forEach(loadedTown -> loadedTown.folk.removeIf(person -> !person.isInPlay()));
    if (!fromFiles) {
      loaded.stream()
          .filter(loadedTown -> dice.below(ODDS) < loadedTown.most - loadedTown.folk.size())
          .forEach(this::comeOut);
    } else if (!loaded.isEmpty() && dice.oneIn(ODDS)) {
      comeOut(dice.pick(loaded));
    }
  }

  private void comeOut(LoadedTown loadedTown) {
    if (loadedTown.folk.size() < loadedTown.most && !loadedTown.doors.isEmpty()) {
      appear(loadedTown, dice.pick(loadedTown.doors));
    }
  }

  private void appear(LoadedTown loadedTown, Square square) {
    GameObject person = objects.create(dice.pick(loadedTown.kinds));
    GameObject hook = objects.create(StockName.EVENT_TIME.id());
    if (person == null || hook == null || !movement.fits(person, square)) {
      return;
    }
    EventFields.setScript(hook, PLUGIN, PLUGIN);
    person.inventory().add(hook);
    person.set(Flag.RANDOM_MOVEMENT, true);
    // The undead catch no diseases, so they cannot be used to spread one through a town.
    person.set(Flag.UNDEAD, true);
    person.set(Flag.NO_SAVE, true);
    person.setExtra(FRESH, "1");
    Streets streets = loadedTown.streets;
    if (streets != null) {
      Commoners.makeHarmless(person);
      person.role(Streets.class, () -> streets);
    }
    movement.moveQuietly(person, square);
    loadedTown.folk.add(person);
  }

  @Override
  public int run(Hook hook, Occasion occasion) {
    GameObject person = occasion.owner();
    Square square = person.square();
    Streets streets = person.role(Streets.class);
    if (square == null) {
      return 1;
    }
    // One who was pushed off the streets could be herded onto a button or a trap.
    boolean astray = streets != null && !streets.squares().contains(square);
    if (astray
        || (square.hasExit() && person.extra(FRESH) == null && dice.percent(PERCENT_GOING_IN))) {
      movement.lift(person);
      person.destroy();
      return 1;
    }
    Direction direction = dice.pick(Direction.COMPASS);
    if ((streets == null || streets.squares().contains(square.next(direction)))
        && puppetry.step(person, direction)) {
      person.setExtra(FRESH, null);
    }
    return 1;
  }
}

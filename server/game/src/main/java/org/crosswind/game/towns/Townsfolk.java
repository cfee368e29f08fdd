package org.crosswind.game.towns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** People who come out of a town's doors, stroll about, and go in again. */
public final class Townsfolk implements Hooks.Plugin {
  public static final String PLUGIN = "citylife";

  /** Somebody comes out in one of the loaded towns once in so many ticks. */
  private static final int ODDS = 40;

  private static final int PERCENT_GOING_IN = 30;
  private static final int MOST_ON_A_MAP = 40;

  /** Until it has taken a step, one that came out of a door does not go back in. */
  private static final String FRESH = "citylife_first_move";

  private record Visited(Town town, GameMap map, Set<GameObject> folk) {}

  private final List<Town> towns = new ArrayList<>();
  private final List<Visited> loaded = new ArrayList<>();
  private final ObjectFactory objects;
  private final Movement movement;
  private final Puppetry puppetry;
  private final Dice dice;

  public Townsfolk(
      Content content, ObjectFactory objects, Movement movement, Puppetry puppetry, Dice dice) {
    this.objects = objects;
    this.movement = movement;
    this.puppetry = puppetry;
    this.dice = dice;
    TownFiles.read(content.files(FileKind.CITY_LIFE), lines -> towns.addAll(Town.read(lines)));
  }

  /** They are not saved with a map, so each loading brings out new ones. */
  public void populate(GameMap map) {
    for (Town town : towns) {
      if (town.map().equals(map.path())) {
        var visited = new Visited(town, map, new HashSet<>());
        loaded.add(visited);
        for (int left = dice.between(1, town.population());
            left > 0 && town.population() > 0 && !town.zones().isEmpty();
            left--) {
          List<Integer> zone = dice.pick(town.zones());
          appear(
              visited,
              dice.between(zone.get(0), zone.get(2) - 1),
              dice.between(zone.get(1), zone.get(3) - 1));
        }
      }
    }
  }

  public void tick() {
    loaded.removeIf(visited -> !visited.map.isLive());
    if (!loaded.isEmpty() && dice.oneIn(ODDS)) {
      Visited visited = dice.pick(loaded);
      visited.folk.removeIf(person -> !person.isInPlay());
      if (visited.folk.size() < MOST_ON_A_MAP && !visited.town.points().isEmpty()) {
        List<Integer> point = dice.pick(visited.town.points());
        appear(visited, point.get(0), point.get(1));
      }
    }
  }

  private void appear(Visited visited, int x, int y) {
    GameObject person = objects.create(dice.pick(visited.town.archetypes()));
    GameObject hook = objects.create(HookKind.TIME.field());
    if (person == null
        || hook == null
        || !visited.map.contains(x, y)
        || !movement.fits(person, visited.map.square(x, y))) {
      return;
    }
    hook.set(TextField.TITLE, PLUGIN);
    hook.set(TextField.SLAYING, PLUGIN);
    person.inventory().add(hook);
    person.set(Flag.RANDOM_MOVEMENT, true);
    // The undead catch no diseases, so they cannot be used to spread one through a town.
    person.set(Flag.UNDEAD, true);
    person.set(Flag.NO_SAVE, true);
    person.setExtra(FRESH, "1");
    movement.moveQuietly(person, visited.map.square(x, y));
    visited.folk.add(person);
  }

  @Override
  public int run(Hook hook, Occasion occasion) {
    GameObject person = occasion.owner();
    Square square = person.square();
    if (square != null
        && square.hasExit()
        && person.extra(FRESH) == null
        && dice.percent(PERCENT_GOING_IN)) {
      movement.lift(person);
      person.destroy();
    } else if (puppetry.step(person, dice.pick(Direction.COMPASS))) {
      person.setExtra(FRESH, null);
    }
    return 1;
  }
}

package org.crosswind.game.monsters;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Creatures for the tests of this package, and ways to find them. */
final class Den {
  private static final String ARCHETYPES =
      """
      Object beast
      face prop.111
      race animal
      monster 1
      alive 1
      no_pick 1
      move_type walk
      level 1
      hp 100
      maxhp 100
      wc -50
      ac 30
      dam 1
      Wis 8
      weight 1000
      speed 1
      end
      Object ogre
      face prop.111
      monster 1
      alive 1
      move_type walk
      hp 100
      maxhp 100
      wc -50
      dam 1
      speed 1
      end
      More
      Object ogre_2
      name ogre
      face prop.111
      monster 1
      alive 1
      x 1
      end
      More
      Object ogre_3
      name ogre
      face prop.111
      monster 1
      alive 1
      y 1
      end
      More
      Object ogre_4
      name ogre
      face prop.111
      monster 1
      alive 1
      x 1
      y 1
      end
      Object nest
      face prop.111
      other_arch beast
      generator 1
      alive 1
      hp 30
      speed 1
      end
      """;

  private Den() {}

  static void furnish(Stage stage) {
    stage.content("arc", ARCHETYPES);
  }

  /** A player whom no beast will kill. */
  static Actor enter(Sketch sketch) {
    Actor hero = sketch.enter();
    hero.body().set(Flag.NO_DAMAGE, true);
    return hero;
  }

  static List<GameObject> all(GameMap map, String name) {
    return map.squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(object -> object.head() == object && object.name().equals(name))
        .toList();
  }

  static GameObject one(GameMap map, String name) {
    return Iterables.getOnlyElement(all(map, name));
  }

  static boolean touches(GameObject one, GameObject other) {
    Bearing bearing = Bearing.between(one, other);
    return bearing != null && bearing.isAdjacent();
  }

  /** Everyone who lands a blow from now on, once for each blow. */
  static List<GameObject> strikers(Stage stage) {
    var strikers = new ArrayList<GameObject>();
    stage.core().events.on(Melee.Landed.class, blow -> strikers.add(blow.attacker()));
    return strikers;
  }

  /** The squares that an object stands on after each of so many turns, at speed 1. */
  static List<Square> trail(Stage stage, GameObject object, int turns) {
    var trail = new ArrayList<Square>();
    for (int i = 0; i < turns; i++) {
      stage.tick(2);
      trail.add(object.square());
    }
    return trail;
  }

  /** Puts a new creature on a map that is in play. */
  static GameObject put(
      Stage stage, GameMap map, int x, int y, String archetype, String... fields) {
    return map.square(x, y).add(stage.create(archetype, fields));
  }

  static String field(int width, int height) {
    return (".".repeat(width) + "\n").repeat(height);
  }
}

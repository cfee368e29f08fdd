package org.crosswind.game.monsters;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.Roster;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Finds the player or friendly creature that is nearest to a monster. Once a tick they are sorted
 * into cells on their maps, so a monster with nobody near looks at nobody.
 */
final class NearestPlayers {
  /** Decides whether a monster takes notice of a creature. */
  interface Test {
    boolean passes(GameObject monster, GameObject creature);
  }

  /** Further than any square of a neighbouring tile. */
  static final int ANYWHERE = 1 << 12;

  private static final int CELL = 8;
  private static final int FIRST_RING = 4;

  /** The creatures of one map, as a linked list for each cell. */
  private static final class Cells {
    final int columns;
    final int[] first;

    Cells(GameMap map) {
      columns = map.width() / CELL + 1;
      first = new int[columns * (map.height() / CELL + 1)];
    }
  }

  private final Roster roster;
  private final Clock clock;
  private final Set<GameObject> friends = new LinkedHashSet<>();
  private final IdentityHashMap<GameMap, Cells> occupied = new IdentityHashMap<>();
  private final List<GameObject> creatures = new ArrayList<>();

  /** For each creature, the number from 1 of the next in its cell, or 0. */
  private int[] nextInCell = new int[16];

  private long sortedAt = -1;
  private @Nullable GameObject best;
  private int bestDistance;

  NearestPlayers(Roster roster, Clock clock) {
    this.roster = roster;
    this.clock = clock;
  }

  /** Makes a friendly creature known to monsters, for as long as it is friendly and in play. */
  void noteFriend(GameObject creature) {
    friends.add(creature);
  }

  /**
   * The nearest who passes the test, no more than so many steps from some square of the monster.
   */
  @Nullable GameObject nearest(GameObject monster, Square from, int steps, Test test) {
    sort();
    List<GameMap.Tile> tiles = from.map().tiles();
    int limit = Math.min(steps + partsRadius(monster), extent(tiles, from));
    best = null;
    bestDistance = Integer.MAX_VALUE;
    int inner = -1;
    while (inner < limit && bestDistance > inner) {
      int outer = Math.min(limit, Math.max(FIRST_RING, 2 * inner));
      for (int i = 0; i < tiles.size(); i++) {
        scan(tiles.get(i), monster, from, inner, outer, test);
      }
      inner = outer;
    }
    return best;
  }

  private static int partsRadius(GameObject monster) {
    int partsRadius = 0;
    for (int i = 0; i < monster.parts().size(); i++) {
      Archetype.Part part = monster.archetype().parts().get(i);
      partsRadius = Math.max(partsRadius, Math.max(Math.abs(part.dx()), Math.abs(part.dy())));
    }
    return partsRadius;
  }

  /** The steps to the furthest corner of a tile with anyone on it; -1 if there is none. */
  private int extent(List<GameMap.Tile> tiles, Square from) {
    int extent = -1;
    for (int i = 0; i < tiles.size(); i++) {
      GameMap.Tile tile = tiles.get(i);
      if (occupied.containsKey(tile.map())) {
        int x = from.x() - tile.x();
        int y = from.y() - tile.y();
        extent =
            Math.max(
                extent,
                Math.max(
                    Math.max(x, tile.map().width() - x), Math.max(y, tile.map().height() - y)));
      }
    }
    return extent;
  }

  /**
   * Looks at those on one tile who are more than the inner and at most the outer number of steps
   * away.
   */
  private void scan(
      GameMap.Tile tile, GameObject monster, Square from, int inner, int outer, Test test) {
    Cells cells = occupied.get(tile.map());
    int x = from.x() - tile.x();
    int y = from.y() - tile.y();
    if (cells == null || x + outer < 0 || y + outer < 0) {
      return;
    }
    int lastColumn = Math.min(x + outer, tile.map().width() - 1) / CELL;
    int lastRow = Math.min(y + outer, tile.map().height() - 1) / CELL;
    for (int row = Math.max(0, y - outer) / CELL; row <= lastRow; row++) {
      for (int column = Math.max(0, x - outer) / CELL; column <= lastColumn; column++) {
        for (int n = cells.first[row * cells.columns + column]; n != 0; n = nextInCell[n - 1]) {
          GameObject creature = creatures.get(n - 1);
          Square square = creature.location();
          if (square != null && square.map() == tile.map()) {
            int dx = Math.abs(square.x() - x);
            int dy = Math.abs(square.y() - y);
            int distance = (int) Math.sqrt(dx * dx + dy * dy);
            if (Math.max(dx, dy) > inner
                && Math.max(dx, dy) <= outer
                && distance < bestDistance
                && test.passes(monster, creature)) {
              best = creature;
              bestDistance = distance;
            }
          }
        }
      }
    }
  }

  private void sort() {
    if (sortedAt == clock.ticks()) {
      return;
    }
    sortedAt = clock.ticks();
    occupied.clear();
    creatures.clear();
    friends.removeIf(friend -> !friend.isInPlay() || !friend.is(Flag.FRIENDLY));
    roster.all().forEach(player -> addToCell(player.body()));
    friends.forEach(this::addToCell);
  }

  private void addToCell(GameObject creature) {
    Square square = creature.location();
    if (square != null) {
      Cells cells = occupied.computeIfAbsent(square.map(), Cells::new);
      int cell = square.y() / CELL * cells.columns + square.x() / CELL;
      nextInCell = Ints.ensureCapacity(nextInCell, creatures.size() + 1, creatures.size());
      nextInCell[creatures.size()] = cells.first[cell];
      creatures.add(creature);
      cells.first[cell] = creatures.size();
    }
  }
}

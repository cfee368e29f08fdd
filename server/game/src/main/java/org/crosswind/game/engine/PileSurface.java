package org.crosswind.game.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The part of a square that spells and speech reach. That is all of it, except for goods deep in a
 * very large pile, because visiting every one of those on many squares would take longer than a
 * tick.
 */
@Internal
public final class PileSurface {
  /** How many loose things a spell reaches on a square, from the top. */
  public static final int SPELL_DEPTH = 500;

  /** How many loose things each turn of a blast or a wind reaches. It may burn or move them all. */
  public static final int BLAST_DEPTH = 50;

  /**
   * How many objects at the bottom are always read, because the map's floors and mechanisms lie
   * there.
   */
  private static final int BASE = 50;

  private PileSurface() {}

  /** A copy from the bottom up, with at most so many loose things. */
  public static List<GameObject> of(Square square, int depth) {
    var upper = new ArrayList<GameObject>();
    GameObject next = square.top();
    for (int loose = 0; next != null && loose < depth; next = next.below()) {
      upper.add(next);
      loose += isLoose(next) ? 1 : 0;
    }
    Collections.reverse(upper);
    if (next == null) {
      return upper;
    }
    var reached = new LinkedHashSet<GameObject>();
    Stream.concat(
            Stream.iterate(square.bottom(), Objects::nonNull, GameObject::above).limit(BASE),
            square.landmarks().stream())
        .filter(object -> !isLoose(object))
        .forEach(reached::add);
    upper.forEach(reached::remove);
    reached.addAll(upper);
    return new ArrayList<>(reached);
  }

  private static boolean isLoose(GameObject object) {
    return !object.is(Flag.NO_PICK)
        && !object.is(Flag.ALIVE)
        && !object.is(Flag.IS_FLOOR)
        && !object.isInvisible()
        && object.type() != ObjectType.TRANSPORT;
  }
}

package org.crosswind.world;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.crosswind.content.fields.ObjectType;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere objects lie in a pile: a square, or the inside of another object. Adding an object
 * takes it from where it was.
 */
public abstract sealed class Place permits Square, Inventory {
  private @Nullable GameObject bottom;
  private @Nullable GameObject top;
  private @Nullable PileIndex pileIndex;

  /** Walk up from here with {@link GameObject#above()}, provided nothing moves meanwhile. */
  public final @Nullable GameObject bottom() {
    return bottom;
  }

  public final @Nullable GameObject top() {
    return top;
  }

  public final boolean isEmpty() {
    return bottom == null;
  }

  /** A copy of the pile from the bottom up, safe to go through while objects move. */
  public final List<GameObject> objects() {
    var all = new ArrayList<GameObject>();
    for (GameObject object = bottom; object != null; object = object.above) {
      all.add(object);
    }
    return all;
  }

  /** From the bottom up. It costs little however many players there are, and may not be changed. */
  public final List<GameObject> withoutPlayers() {
    PileIndex large = pileIndex();
    return large == null ? listWithoutPlayers() : large.withoutPlayers();
  }

  final List<GameObject> listWithoutPlayers() {
    List<GameObject> all = objects();
    all.removeIf(object -> object.type() == ObjectType.PLAYER);
    return all;
  }

  /** The uppermost object that passes the test. */
  public final @Nullable GameObject find(Predicate<GameObject> test) {
    GameObject object = top;
    while (object != null && !test.test(object)) {
      object = object.below;
    }
    return object;
  }

  public final @Nullable GameObject find(ObjectType type) {
    return find(object -> object.type() == type);
  }

  /**
   * From the bottom up, at least the objects that are more than loose goods: floors, exits,
   * containers and whatever else holds something visible, unpaid goods, lights, the living, and all
   * that affects movement or sight. It costs little however large the pile, and may not be changed.
   */
  public final List<GameObject> landmarks() {
    PileIndex large = pileIndex();
    return large == null ? objects() : large.landmarks();
  }

  /** The uppermost that passes a test which only {@link #landmarks} can pass. */
  public final @Nullable GameObject findLandmark(Predicate<GameObject> test) {
    PileIndex large = pileIndex();
    return large == null
        ? find(test)
        : Lists.reverse(large.landmarks()).stream().filter(test).findFirst().orElse(null);
  }

  /** Another object here that this one could join. */
  final @Nullable GameObject stackFor(GameObject object) {
    PileIndex large = pileIndex();
    return large == null ? find(other -> Stacks.canMerge(object, other)) : large.stackFor(object);
  }

  /** Null while the pile is small. */
  final @Nullable PileIndex pileIndex() {
    if (pileIndex == null) {
      int size = 0;
      for (GameObject object = bottom; object != null; object = object.above) {
        size++;
      }
      pileIndex = size < PileIndex.LEAST_SIZE ? null : new PileIndex(this);
    } else if (pileIndex.size() < PileIndex.LEAST_SIZE / 2) {
      pileIndex = null;
    }
    return pileIndex;
  }

  /** Adds the object, and returns it or the stack that swallowed it. */
  public final GameObject add(GameObject object) {
    addApart(object);
    return object.mergeWithNeighbours();
  }

  /** Adds the object without letting it join a stack. */
  public abstract void addApart(GameObject object);

  /** Notes that something here came, went or changed. */
  void changed(GameObject object) {
    if (pileIndex != null) {
      pileIndex.changed(object);
    }
  }

  /** Links the object in above another, or at the bottom. */
  final void link(GameObject object, @Nullable GameObject under) {
    GameObject over = under == null ? bottom : under.above;
    object.place = this;
    join(under, object);
    join(object, over);
    changed(object);
  }

  final void unlink(GameObject object) {
    join(object.below, object.above);
    object.place = null;
    object.above = null;
    object.below = null;
    changed(object);
  }

  private void join(@Nullable GameObject lower, @Nullable GameObject upper) {
    if (lower == null) {
      bottom = upper;
    } else {
      lower.above = upper;
    }
    if (upper == null) {
      top = lower;
    } else {
      upper.below = lower;
    }
  }
}

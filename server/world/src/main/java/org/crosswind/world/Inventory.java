package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.LongMath;
import org.crosswind.content.fields.ObjectType;

/** What an object holds, oldest at the bottom. */
public final class Inventory extends Place {
  private static final long UNKNOWN = -1;

  private final GameObject holder;
  private long weight = UNKNOWN;
  private int revision;

  /** At least the saved size of the holder, while nothing holds it. Removals are not counted. */
  private long sizeBound = UNKNOWN;

  Inventory(GameObject holder) {
    this.holder = holder;
  }

  public GameObject holder() {
    return holder;
  }

  /** Goes up whenever anything inside changes, at any depth. */
  public int revision() {
    return revision;
  }

  /** The full weight of the contents in grams. It is worked out from them, so it cannot drift. */
  public long weight() {
    PileIndex large = weight == UNKNOWN ? pileIndex() : null;
    if (large != null) {
      weight = large.weight();
    } else if (weight == UNKNOWN) {
      weight = 0;
      for (GameObject item = bottom(); item != null; item = item.above) {
        weight = LongMath.saturatedAdd(weight, item.totalWeight());
      }
    }
    return weight;
  }

  /** Whether the object can be put here without passing a limit on nesting or size. */
  public boolean canTake(GameObject object) {
    return SaveLimits.objection(holder, object) == null;
  }

  /** Counts in so many more characters, unless they would make the holder too large to save. */
  boolean reserve(long size) {
    if (sizeBound == UNKNOWN || sizeBound + size > SaveLimits.MAX_SIZE) {
      sizeBound = SaveLimits.size(holder);
    }
    boolean fits = sizeBound + size <= SaveLimits.MAX_SIZE;
    sizeBound += fits ? size : 0;
    return fits;
  }

  /** While the holder is inside another, that one keeps the count. */
  void forgetSize() {
    sizeBound = UNKNOWN;
  }

  /** Throws, with nothing moved, unless it {@link #canTake} the object. */
  @Override
  public void addApart(GameObject object) {
    checkArgument(
        object != holder && !holder.isInside(object), "%s cannot be put inside itself", object);
    String objection = SaveLimits.objection(holder, object);
    checkArgument(objection == null, "%s", objection);
    addUnchecked(object);
  }

  /** For what has been loaded or copied, which is never refused. */
  void addUnchecked(GameObject object) {
    object.leaveForNewPlace();
    link(object, top());
    object.scheduleWithContents();
  }

  @Override
  void changed(GameObject object) {
    super.changed(object);
    weight = UNKNOWN;
    revision++;
    // Nobody else sees into a player, so what a player carries is no change to the square.
    if (holder.type() != ObjectType.PLAYER || holder.place instanceof Inventory) {
      holder.changed();
    }
  }
}

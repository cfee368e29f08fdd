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
    Census large = weight == UNKNOWN ? census() : null;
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

  @Override
  public void addApart(GameObject object) {
    checkArgument(
        object != holder && !holder.isInside(object), "%s cannot be put inside itself", object);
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

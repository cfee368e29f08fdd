package org.crosswind.game.improvement;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Refusal;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The sacrifice that a weapon improvement scroll asks for: the paid-for, uncursed items of an
 * archetype that lie on a square. With no archetype, nothing is asked for.
 */
record RequiredItems(Square square, @Nullable String archetype) {
  private List<GameObject> stacks() {
    return square.objects().stream()
        .filter(
            item ->
                item.archetype().id().equals(archetype)
                    && !item.isCursedOrDamned()
                    && !item.is(Flag.UNPAID))
        .toList();
  }

  long count() {
    return stacks().stream().mapToLong(GameObject::count).sum();
  }

  void require(long needed) {
    Refusal.unless(
        archetype == null || count() >= needed,
        "The scroll asks for an offering at your feet: "
            + archetype
            + ", at least "
            + needed
            + ".");
  }

  void take(long amount) {
    long left = amount;
    for (GameObject stack : stacks()) {
      int share = (int) Math.min(left, stack.count());
      stack.consume(share);
      left -= share;
    }
  }
}

package org.crosswind.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * The objects that take turns. One joins when it has speed and is placed, and is dropped once it
 * stops or leaves play.
 */
public final class Schedule {
  /** Anything slower never acts. */
  public static final double MIN_SPEED = 0.00001;

  private final Predicate<GameObject> hasUseForTurns;
  private final List<GameObject> active = new ArrayList<>();

  Schedule(Predicate<GameObject> hasUseForTurns) {
    this.hasUseForTurns = hasUseForTurns;
  }

  boolean admit(GameObject object) {
    return object.speed() > MIN_SPEED && hasUseForTurns.test(object) && active.add(object);
  }

  /**
   * Visits each object that was scheduled when the pass began and is still in play. The visitor
   * must not throw.
   */
  public void forEach(Consumer<GameObject> visitor) {
    int count = active.size();
    int kept = 0;
    for (int i = 0; i < count; i++) {
      GameObject object = active.get(i);
      if (object.speed() > MIN_SPEED && object.isInPlay()) {
        active.set(kept++, object);
        visitor.accept(object);
      } else {
        object.unscheduled();
      }
    }
    active.subList(kept, count).clear();
  }

  public int size() {
    return active.size();
  }
}

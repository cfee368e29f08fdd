package org.crosswind.game.items;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.world.GameObject;

/** Parts one item from a stack, so that a rule can change it alone. */
@Internal
public final class StackSplitter {
  private StackSplitter() {}

  /**
   * Makes all but one of the stack a new stack in the same place. The one that is left keeps the
   * tag.
   */
  public static void leaveOne(GameObject stack, ObjectFactory objects) {
    if (stack.count() > 1) {
      requireNonNull(stack.place()).addApart(objects.split(stack, stack.count() - 1));
    }
  }
}

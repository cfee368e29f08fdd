package org.crosswind.game.engine;

import org.crosswind.content.Internal;

/**
 * Names a small interface through which a feature asks for work from one that is built on top of
 * it, and which it therefore cannot name. A call has one handler and a result, where an event has
 * any number of listeners and none. See {@link Events#handler}.
 */
@Internal
public final class Call<T> {
  private final T unhandled;

  /**
   * @param unhandled what answers until a feature handles the call
   */
  public Call(T unhandled) {
    this.unhandled = unhandled;
  }

  T unhandled() {
    return unhandled;
  }
}

package org.crosswind.game.engine;

import static java.util.Objects.requireNonNull;

/** A request that cannot be met, with a message fit to show the player. */
public final class Refusal extends RuntimeException {
  public Refusal(String message) {
    super(message, null, false, false);
  }

  public static void unless(boolean allowed, String message) {
    if (!allowed) {
      throw new Refusal(message);
    }
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}

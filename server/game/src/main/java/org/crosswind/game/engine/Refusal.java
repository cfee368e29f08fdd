package org.crosswind.game.engine;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/** A request that cannot be met, with a message fit to show the player. */
public final class Refusal extends RuntimeException {
  /** How a client should show a refusal. The package {@code players} has the one kind, Tone. */
  @Internal
  public interface Style {}

  private final transient @Nullable Style style;

  public Refusal(String message) {
    this(null, message);
  }

  /**
   * @param style the message type, or null to leave that to whoever tells the player
   */
  @Internal
  public Refusal(@Nullable Style style, String message) {
    super(message, null, false, false);
    this.style = style;
  }

  public static void unless(boolean allowed, String message) {
    unless(allowed, null, message);
  }

  @Internal
  public static void unless(boolean allowed, @Nullable Style style, String message) {
    if (!allowed) {
      throw new Refusal(style, message);
    }
  }

  @Internal
  public @Nullable Style style() {
    return style;
  }

  public String reason() {
    return requireNonNull(getMessage());
  }
}

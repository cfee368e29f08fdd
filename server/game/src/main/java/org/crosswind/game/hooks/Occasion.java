package org.crosswind.game.hooks;

import org.crosswind.game.dialogue.Exchange;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * One object event as a script gets it.
 *
 * @param activator who or what brings it about
 * @param other a third party, such as the victim of a weapon
 * @param exchange the conversation, if it is being spoken to
 */
public record Occasion(
    HookKind kind,
    GameObject owner,
    @Nullable GameObject activator,
    @Nullable GameObject other,
    String message,
    @Nullable Exchange exchange) {
  public Occasion(
      HookKind kind, GameObject owner, @Nullable GameObject activator, @Nullable GameObject other) {
    this(kind, owner, activator, other, "", null);
  }
}

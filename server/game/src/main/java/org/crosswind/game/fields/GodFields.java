package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a god's archetype. */
@Internal
public final class GodFields {
  private GodFields() {}

  /** The races that the god hates, separated by commas. */
  public static @Nullable String enemyRaces(Attributes god) {
    return god.get(TextField.SLAYING);
  }
}

package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a weapon, or of anything else that attacks: an arrow, a spell effect or a creature. */
@Internal
public final class WeaponFields {
  private WeaponFields() {}

  /** The races that it does extra damage to, separated by commas. */
  public static @Nullable String slays(Attributes weapon) {
    return weapon.get(TextField.SLAYING);
  }

  public static void setSlays(MutableAttributes weapon, @Nullable String races) {
    weapon.set(TextField.SLAYING, races);
  }
}

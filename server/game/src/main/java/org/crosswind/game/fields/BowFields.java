package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a bow, and of the arrows and quivers that go with it. */
@Internal
public final class BowFields {
  private BowFields() {}

  /** The kind of missile, such as "arrows", that a bow fires, an arrow is or a quiver holds. */
  public static @Nullable String ammunition(Attributes bowOrArrow) {
    return bowOrArrow.get(TextField.RACE);
  }

  /** The higher it is, the less time a shot takes. */
  public static int rateOfFire(Attributes bow) {
    return bow.get(IntField.SP);
  }

  /** The percent chance that an arrow breaks when it stops. */
  public static int breakChance(Attributes arrow) {
    return arrow.get(IntField.FOOD);
  }
}

package org.crosswind.content.objects;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Values;
import org.crosswind.content.text.LineWriter;

/**
 * An immutable description of one object: what a map file holds, and what a save is made of.
 *
 * @param elevation kept apart from the values, because most of the continent differs from its
 *     archetypes by nothing else
 * @param speedLeft how near the object is to its next turn
 */
public record Blueprint(
    Archetype archetype,
    Values values,
    int x,
    int y,
    int elevation,
    double speedLeft,
    List<Blueprint> inventory)
    implements Attributes {
  public static final double DEFAULT_SPEED_LEFT = -0.1;

  public Blueprint {
    checkArgument(values.isFrozen(), "a blueprint's values must be frozen");
  }

  /** An object exactly as its archetype describes it. */
  public static Blueprint of(Archetype archetype) {
    return new Blueprint(
        archetype, archetype.values(), 0, 0, 0, DEFAULT_SPEED_LEFT, archetype.inventory());
  }

  public Blueprint at(int newX, int newY) {
    return new Blueprint(archetype, values, newX, newY, elevation, speedLeft, inventory);
  }

  public Blueprint holding(List<Blueprint> contents) {
    return new Blueprint(archetype, values, x, y, elevation, speedLeft, contents);
  }

  @Override
  public String toString() {
    var out = new LineWriter();
    ObjectWriter.write(this, out);
    return out.toString();
  }
}

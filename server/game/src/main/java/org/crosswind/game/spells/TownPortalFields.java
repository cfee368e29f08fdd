package org.crosswind.game.spells;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.players.Destination;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * A view of the town portal spell, of its portals, and of the forces in which the caster remembers
 * places.
 */
final class TownPortalFields {
  private TownPortalFields() {}

  static @Nullable String portalArchetype(Attributes spell) {
    return spell.get(TextField.SLAYING);
  }

  /** The archetype of the force that notes where a portal stands. */
  static @Nullable String noteArchetype(Attributes spell) {
    return spell.get(TextField.RACE);
  }

  /** The map on which the noted portal stands. */
  static @Nullable String mapPath(Attributes note) {
    return note.get(TextField.RACE);
  }

  static void setMapPath(MutableAttributes note, @Nullable String mapPath) {
    note.set(TextField.RACE, mapPath);
  }

  /** Names the player whose portal it is. */
  static void setOwner(MutableAttributes portal, @Nullable String owner) {
    portal.set(TextField.RACE, owner);
  }

  /** Stores the coordinates of a square in a note or an anchor. */
  static void setSquare(MutableAttributes force, Square square) {
    force.set(IntField.HP, square.x());
    force.set(IntField.SP, square.y());
  }

  /** The stored coordinates on the given map. */
  static Destination destination(Attributes force, String path) {
    return new Destination(path, force.get(IntField.HP), force.get(IntField.SP));
  }
}

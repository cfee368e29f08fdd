package org.crosswind.game.building;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of the force in which a builder remembers the name that it gave to a connection. */
record ConnectionNameFields(GameObject force) {
  static boolean isConnectionName(GameObject item) {
    var fields = new ConnectionNameFields(item);
    return item.type() == ObjectType.FORCE && fields.mapPath() != null && fields.name() != null;
  }

  @Nullable String mapPath() {
    return force.get(TextField.SLAYING);
  }

  @Nullable String name() {
    return force.get(TextField.MSG);
  }

  int number() {
    return force.get(IntField.PATH_ATTUNED);
  }

  void set(String mapPath, String name, int number) {
    force.set(TextField.SLAYING, mapPath);
    force.set(TextField.MSG, name);
    force.set(IntField.PATH_ATTUNED, number);
  }
}

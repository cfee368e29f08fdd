package org.crosswind.python.api;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.players.Player;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** Gives the game's things their Python form. An object or map always has the same handle. */
public final class Handles {
  private final Map<String, PyType> types = new HashMap<>();

  void define(String name, PyType type) {
    types.put(name, type);
  }

  PyType type(String name) {
    return requireNonNull(types.get(name), name);
  }

  /** A flag is 0 or 1, as scripts expect. */
  public PyObject wrap(@Nullable Object value) {
    if (value instanceof Player player) {
      return wrap(player.body());
    } else if (value instanceof GameObject object) {
      PyType type = type(Player.of(object) == null ? "Object" : "Player");
      return object.role(ScriptHandle.class, () -> new ScriptHandle(type, object));
    } else if (value instanceof GameMap map) {
      return map.role(ScriptHandle.class, () -> new ScriptHandle(type("Map"), map));
    } else if (value instanceof Archetype
        || value instanceof Region
        || value instanceof PartyApi.PartyName) {
      return new ScriptHandle(
          type(
              value instanceof Archetype
                  ? "Archetype"
                  : value instanceof Region ? "Region" : "Party"),
          value);
    } else if (value instanceof Boolean flag) {
      return Py.newInteger(flag ? 1 : 0);
    } else if (value instanceof Collection<?> items && !(value instanceof PyObject)) {
      return new PyList(items.stream().map(this::wrap).toArray(PyObject[]::new));
    }
    return PyValues.of(value);
  }
}

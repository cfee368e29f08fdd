package org.crosswind.python.api;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import org.crosswind.content.maps.Region;
import org.crosswind.game.players.Player;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** A script's hold on something in the game. It knows when that is gone. */
public final class ScriptHandle extends PyObject {
  final transient Object target;

  ScriptHandle(PyType type, Object target) {
    super(type);
    this.target = target;
  }

  boolean exists() {
    return target instanceof GameObject object
        ? !object.isDestroyed() && (object.location() == null || object.isInPlay())
        : !(target instanceof GameMap map) || map.isLive();
  }

  /** Raises TypeError for any other kind of argument, and ReferenceError for one that is gone. */
  public static <T> T argument(PyArguments arguments, int index, Class<T> kind) {
    if (!(arguments.get(index) instanceof ScriptHandle handle && kind.isInstance(handle.target))) {
      throw arguments.wrong(
          index, "a Crossfire " + Ascii.toLowerCase(kind.getSimpleName().replace("Game", "")));
    }
    if (!handle.exists()) {
      throw Py.ReferenceError(
          "the Crossfire "
              + (handle.target instanceof GameMap ? "map" : "object")
              + " no longer exists");
    }
    return kind.cast(handle.target);
  }

  public static GameObject object(PyArguments arguments, int index) {
    return argument(arguments, index, GameObject.class);
  }

  static @Nullable GameObject objectOrNone(PyArguments arguments, int index) {
    return arguments.has(index) ? object(arguments, index) : null;
  }

  public static Player player(PyArguments arguments, int index) {
    Player player = Player.of(object(arguments, index));
    if (player == null) {
      throw arguments.wrong(index, "a player");
    }
    return player;
  }

  @Override
  public PyObject __eq__(PyObject other) {
    return Py.newBoolean(equals(other));
  }

  @Override
  public PyObject __ne__(PyObject other) {
    return Py.newBoolean(!equals(other));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ScriptHandle handle && target.equals(handle.target);
  }

  @Override
  public int hashCode() {
    return target instanceof GameObject object ? object.tag() : target.hashCode();
  }

  @Override
  public PyString __repr__() {
    return Py.newString(CharMatcher.ascii().negate().replaceFrom(toString(), '?'));
  }

  @Override
  public String toString() {
    return "<Crossfire."
        + getType().getName()
        + " "
        + (target instanceof Region region ? region.name() : target)
        + ">";
  }
}

package org.crosswind.tools.render;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** A map's connections and exits. */
public record Links(List<Wire> wires, List<Way> exits) {

  private static final ImmutableSet<ObjectType> TO_ANY_MAP =
      ImmutableSet.of(ObjectType.EXIT, ObjectType.TELEPORTER, ObjectType.PLAYER_CHANGER);

  public record Terminal(String name, int x, int y, boolean sends) {}

  public record Wire(int number, List<Terminal> ends) {}

  /**
   * @param path where it leads; for a generated map, as the exit words it
   * @param generated whether it leads to a random or template map, which has no file
   */
  public record Way(String name, int x, int y, String path, int toX, int toY, boolean generated) {}

  public static Links of(GameMap map) {
    var wired = new TreeMap<Integer, List<Terminal>>();
    var exits = new ArrayList<Way>();
    for (Square square : map.squares()) {
      for (GameObject object : square.objects()) {
        if (object.head() != object) {
          continue;
        }
        int number = object.get(IntField.CONNECTED);
        if (number != 0) {
          wired
              .computeIfAbsent(number, unused -> new ArrayList<>())
              .add(new Terminal(object.name(), square.x(), square.y(), Connections.sends(object)));
        }
        Way way = wayOf(object, square);
        if (way != null) {
          exits.add(way);
        }
      }
    }
    return new Links(
        wired.entrySet().stream().map(wire -> new Wire(wire.getKey(), wire.getValue())).toList(),
        exits);
  }

  /** Where an object on that square leads, if anywhere. */
  public static @Nullable Way wayOf(GameObject object, Square square) {
    var terms = new ExitTerms(object);
    ObjectType type = object.type();
    String path = TO_ANY_MAP.contains(type) ? terms.path() : null;
    boolean local =
        type == ObjectType.HOLE
            || type == ObjectType.TRAPDOOR
            || (type == ObjectType.TELEPORTER && (terms.x() != 0 || terms.y() != 0));
    if (path == null && !local) {
      return null;
    }
    boolean generated = path != null && ExitTerms.isGenerated(path);
    String target =
        path == null
            ? square.map().path()
            : generated ? path : MapAddress.from(square.map(), path).file();
    return new Way(object.name(), square.x(), square.y(), target, terms.x(), terms.y(), generated);
  }
}

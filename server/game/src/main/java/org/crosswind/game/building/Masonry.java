package org.crosswind.game.building;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.WallShapes;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Builds walls, windows and floors with the builder tool. The walls of a style are archetypes named
 * STYLE_SHAPE, and each takes the shape that joins its neighbours.
 */
public final class Masonry {

  private static final ImmutableMap<String, String> WINDOWS =
      ImmutableMap.of("2_1_1", "win1", "2_1_2", "win2");
  private static final Pattern PIECE = Pattern.compile("(.+?_)(\\d(?:_\\d)*|win[12])");

  private final ObjectFactory objects;

  public Masonry(ObjectFactory objects) {
    this.objects = objects;
  }

  private static String style(GameObject wall) {
    Matcher piece = PIECE.matcher(wall.archetype().id());
    return piece.matches() ? piece.group(1) : wall.archetype().id();
  }

  private static String shape(GameObject wall) {
    return wall.archetype().id().substring(style(wall).length());
  }

  String wall(Square site, GameObject wall) {
    GameObject old = site.find(ObjectType.WALL);
    if (old != null) {
      Refusal.unless(!style(old).equals(style(wall)), "That wall is there already.");
      old.destroy();
    }
    site.objects().stream().filter(Fittings::isMarkingRune).forEach(GameObject::destroy);
    raise(site, wall);
    joinAround(site, 1);
    return old == null ? "You raise a wall." : "You reface the wall.";
  }

  String window(Square site) {
    GameObject wall = site.find(ObjectType.WALL);
    String window = wall == null ? null : WINDOWS.get(shape(wall));
    Refusal.unless(
        wall != null && window != null && reshape(wall, window),
        "A window needs a straight piece of wall that can take one.");
    return "You cut a window.";
  }

  /** A floor replaces any wall. Where that opens onto nothing, new floor and wall close the gap. */
  String floor(Square site, GameObject floor) {
    GameObject wall = site.find(ObjectType.WALL);
    GameObject old = site.floor();
    Refusal.unless(
        wall != null || old == null || old.archetype() != floor.archetype(),
        "That floor is there already.");
    lay(site, floor);
    Stream.of(old, wall).filter(Objects::nonNull).forEach(GameObject::destroy);
    for (Square beyond : Neighbourhood.adjacent(site)) {
      if (beyond.isEmpty()) {
        lay(beyond, objects.create(floor.archetype()));
        if (wall != null) {
          raise(beyond, objects.create(wall.archetype()));
        }
      }
    }
    joinAround(site, 2);
    return wall == null ? "You lay a new floor." : "You knock the wall through and lay a floor.";
  }

  /** Built floors are unique, so that they and what stands on them are kept. */
  private static void lay(Square square, GameObject floor) {
    floor.set(IntField.TYPE, ObjectType.FLOOR.number());
    Stream.of(Flag.IS_FLOOR, Flag.UNIQUE, Flag.IS_BUILDABLE).forEach(flag -> floor.set(flag, true));
    square.addAboveFloor(floor);
  }

  private static void raise(Square square, GameObject wall) {
    wall.set(IntField.TYPE, ObjectType.WALL.number());
    wall.set(Flag.IS_BUILDABLE, true);
    square.addAboveFloor(wall);
  }

  private void joinAround(Square centre, int reach) {
    for (Square square : Neighbourhood.byColumns(centre, reach)) {
      GameObject wall = square.find(ObjectType.WALL);
      if (wall != null && !shape(wall).isEmpty()) {
        String joined = WallShapes.ALL.get(WallShapes.joining(side -> hasWall(square.next(side))));
        reshape(
            wall,
            WINDOWS.containsValue(shape(wall)) ? WINDOWS.getOrDefault(joined, joined) : joined);
      }
    }
  }

  private static boolean hasWall(@Nullable Square square) {
    return square != null && square.find(ObjectType.WALL) != null;
  }

  /** Tells whether the wall's style has that shape and the wall now takes it. */
  private boolean reshape(GameObject wall, String shape) {
    GameObject piece = shape.equals(shape(wall)) ? null : objects.create(style(wall) + shape);
    if (piece != null) {
      raise(requireNonNull(wall.square()), piece);
      Stream.of(Flag.IS_BUILDABLE, Flag.UNIQUE).forEach(flag -> piece.set(flag, wall.is(flag)));
      wall.destroy();
    }
    return piece != null;
  }
}

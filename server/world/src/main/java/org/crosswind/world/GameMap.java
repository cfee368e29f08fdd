package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.jspecify.annotations.Nullable;

/** A loaded map. It is built, prepared by the rules, opened for play, and at last closed. */
public final class GameMap {
  /** A map, and where its first square lies from that of the map it adjoins. */
  public record Tile(GameMap map, int x, int y) {}

  private final World world;
  private final String path;
  private final int width;
  private final int height;
  private final boolean smoothed;
  private final boolean outdoor;
  private final Square[] squares;
  private final @Nullable GameMap[] neighbours = new GameMap[Side.ALL.size()];
  private final Set<GameObject> overhanging = new LinkedHashSet<>();
  private final Set<GameObject> wired = new LinkedHashSet<>();
  private final Map<Class<?>, Object> roles = new HashMap<>();
  private MapHeader header;
  private int darkness;
  private boolean live;
  private List<Tile> tiles = List.of();
  private int tilesRevision = -1;

  /** The world's tiling revision when its own neighbours last changed. */
  private int joinedAt;

  final DrawnMap drawnMap;

  public GameMap(World world, String path, MapHeader header) {
    this.world = world;
    this.path = path;
    this.header = header;
    width = header.width();
    height = header.height();
    smoothed = header.smoothed();
    outdoor = header.outdoor();
    darkness = header.get(MapHeader.Figure.DARKNESS);
    squares = new Square[width * height];
    Arrays.setAll(squares, i -> new Square(this, i % width, i / width));
    drawnMap = new DrawnMap(width, height);
  }

  /**
   * Lays objects out as a map file lists them: in order from the bottom up, and without merging.
   */
  public List<GameObject> lay(List<Blueprint> blueprints) {
    List<GameObject> laid = layHeads(blueprints);
    finishLaying(laid);
    return laid;
  }

  /** The first half of {@link #lay}, which can be done a few objects at a time. */
  public List<GameObject> layHeads(List<Blueprint> blueprints) {
    var laid = new ArrayList<GameObject>(blueprints.size());
    for (Blueprint blueprint : blueprints) {
      Square square =
          square(Math.min(blueprint.x(), width - 1), Math.min(blueprint.y(), height - 1));
      GameObject object = world.create(blueprint);
      square.link(object, square.top());
      laid.add(object);
    }
    return laid;
  }

  /** The second half. Parts go just above the floor, so every floor has to be down first. */
  public void finishLaying(List<GameObject> laid) {
    laid.forEach(MultiSquareObjects::layParts);
  }

  /** Does some of the work of {@link #open} beforehand, a few squares at a time. */
  public void drawAhead(List<Square> some) {
    some.forEach(this::draw);
  }

  /** From now on its changes are tracked and its objects take turns. */
  public void open() {
    for (Square square : squares) {
      if (square.isUndrawn()) {
        draw(square);
      }
      for (GameObject object = square.bottom(); object != null; object = object.above) {
        object.scheduleWithContents();
      }
    }
    live = true;
  }

  /** Takes the map out of play. Nothing on it is destroyed, so no rule hears of it. */
  public void close() {
    live = false;
    overhanging.stream()
        .filter(this::holds)
        .forEach(head -> head.parts().forEach(GameObject::remove));
    Arrays.fill(neighbours, null);
    tiles = List.of();
    joinedAt = world.tilingChanged();
  }

  public boolean isLive() {
    return live;
  }

  public World world() {
    return world;
  }

  public String path() {
    return path;
  }

  public MapHeader header() {
    return header;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public boolean isOutdoor() {
    return outdoor;
  }

  boolean isSmoothed() {
    return smoothed;
  }

  public int difficulty() {
    return header.get(MapHeader.Figure.DIFFICULTY);
  }

  public void setDifficulty(int difficulty) {
    header = header.with(MapHeader.Figure.DIFFICULTY, difficulty);
  }

  /** From 0 for daylight to {@link MapHeader#MAX_DARKNESS}. */
  public int darkness() {
    return darkness;
  }

  public void setDarkness(int darkness) {
    this.darkness = Ints.constrainToRange(darkness, 0, MapHeader.MAX_DARKNESS);
    header = header.with(MapHeader.Figure.DARKNESS, this.darkness);
  }

  public boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** A square of this map itself. */
  public Square square(int x, int y) {
    checkArgument(contains(x, y), "%s,%s is off the map", x, y);
    return squares[y * width + x];
  }

  public List<Square> squares() {
    return Collections.unmodifiableList(Arrays.asList(squares));
  }

  /** The square at coordinates that may run over the edge; null where no loaded map is joined. */
  public @Nullable Square squareAt(int x, int y) {
    if (contains(x, y)) {
      return squares[y * width + x];
    }
    Side side = x < 0 ? Side.WEST : x >= width ? Side.EAST : y < 0 ? Side.NORTH : Side.SOUTH;
    GameMap next = neighbour(side);
    return next == null
        ? null
        : next.squareAt(x - side.originX(this, next), y - side.originY(this, next));
  }

  public @Nullable GameMap neighbour(Side side) {
    return neighbours[side.index()];
  }

  /** This map, and then the loaded ones that touch it at an edge or a corner. */
  public List<Tile> tiles() {
    if (tilesRevision != world.tilingRevision() && lastJoinNearby() > tilesRevision) {
      var found = new LinkedHashSet<>(List.of(new Tile(this, 0, 0)));
      for (Side side : Side.ALL) {
        Tile edge = beyond(new Tile(this, 0, 0), side);
        if (edge != null) {
          found.add(edge);
          Side.ALL.stream()
              .filter(turn -> turn != side && turn != side.opposite())
              .map(turn -> beyond(edge, turn))
              .filter(Objects::nonNull)
              .forEach(found::add);
        }
      }
      tiles = List.copyOf(found);
    }
    tilesRevision = world.tilingRevision();
    return tiles;
  }

  int joinedAt() {
    return joinedAt;
  }

  private int lastJoinNearby() {
    int last = joinedAt;
    for (GameMap next : neighbours) {
      last = next == null ? last : Math.max(last, next.joinedAt);
    }
    return last;
  }

  private static @Nullable Tile beyond(Tile tile, Side side) {
    GameMap next = tile.map.neighbour(side);
    return next == null
        ? null
        : new Tile(
            next, tile.x + side.originX(tile.map, next), tile.y + side.originY(tile.map, next));
  }

  /** Joins a map on one side, or with null parts from it. */
  public void join(Side side, @Nullable GameMap neighbour) {
    neighbours[side.index()] = neighbour;
    joinedAt = world.tilingChanged();
    respread();
    // An object in a corner reaches the diagonal tile by way of this one.
    Arrays.stream(neighbours).filter(Objects::nonNull).forEach(GameMap::respread);
  }

  private void respread() {
    overhanging.removeIf(head -> !holds(head));
    List.copyOf(overhanging).forEach(MultiSquareObjects::spreadParts);
  }

  private boolean holds(GameObject object) {
    return object.place instanceof Square square && square.map() == this;
  }

  /** The objects on this map whose connected field has that number. */
  public List<GameObject> connectedTo(int connection) {
    wired.removeIf(object -> !holds(object));
    return wired.stream().filter(object -> object.get(IntField.CONNECTED) == connection).toList();
  }

  void noteWired(GameObject object) {
    wired.add(object);
  }

  /**
   * State that a rule keeps with the map while it is loaded, made on first use. It is not saved.
   */
  public <T> T role(Class<T> kind, Supplier<T> create) {
    return kind.cast(roles.computeIfAbsent(kind, unused -> create.get()));
  }

  void overhangs(GameObject head) {
    overhanging.add(head);
  }

  void draw(Square square) {
    drawnMap.draw(square, world.looks().of(square), world.frame());
    square.drawn();
  }

  /** Everything on the map that is saved with it. */
  public MapFile snapshot() {
    var objects = new ArrayList<Blueprint>(squares.length);
    for (Square square : squares) {
      for (GameObject object = square.bottom(); object != null; object = object.above) {
        if (object.isSaved()) {
          objects.add(object.snapshot());
        }
      }
    }
    return new MapFile(header, objects);
  }

  @Override
  public String toString() {
    return path;
  }
}

package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.jspecify.annotations.Nullable;

/**
 * One square of a map. What its objects add up to is worked out when asked for, once per change.
 */
public final class Square extends Place {
  private static final int STALE = 1;
  private static final int QUEUED = 2;
  private static final int UNSAVED = 4;
  private static final int ALIVE = 8;
  private static final int OPAQUE = 16;
  private static final int EXIT = 32;
  private static final int UNDRAWN = 64;

  private final GameMap map;
  private final short x;
  private final short y;
  private byte state = STALE | UNDRAWN;
  private byte barred;
  private byte triggers;
  private byte light;
  private int revision;

  Square(GameMap map, int x, int y) {
    this.map = map;
    this.x = (short) x;
    this.y = (short) y;
  }

  public GameMap map() {
    return map;
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  /**
   * The square so far from this one, across seams; null if it is off the world or on a tile that is
   * not loaded.
   */
  public @Nullable Square relative(int dx, int dy) {
    return map.squareAt(x + dx, y + dy);
  }

  public @Nullable Square next(Direction direction) {
    return relative(direction.dx(), direction.dy());
  }

  /**
   * Where another square lies from this one; null unless it is on this map or one of the eight
   * tiles around it.
   */
  public @Nullable Offset offsetTo(Square other) {
    if (other.map == map) {
      return new Offset(other.x - x, other.y - y);
    }
    Offset nearest = null;
    for (GameMap.Tile tile : map.tiles()) {
      if (tile.map() == other.map) {
        var offset = new Offset(tile.x() + other.x - x, tile.y() + other.y - y);
        nearest = nearest == null || offset.steps() < nearest.steps() ? offset : nearest;
      }
    }
    return nearest;
  }

  /** Goes up whenever anything here other than a player changes. */
  public int revision() {
    return revision;
  }

  /** The ways of moving that cannot enter. */
  public int barredMoves() {
    summarise();
    return barred;
  }

  /** Whether it bars every one of these ways of moving. Creatures here do not count. */
  @Internal
  public boolean blocks(int moves) {
    return Moves.blocked(moves, barredMoves());
  }

  /** The ways of moving that something here reacts to or slows. */
  public int triggeringMoves() {
    summarise();
    return triggers;
  }

  public boolean hasLiving() {
    return has(ALIVE);
  }

  public boolean hasExit() {
    return has(EXIT);
  }

  public boolean blocksView() {
    return has(OPAQUE);
  }

  /** The radius of the brightest light here. */
  public int light() {
    summarise();
    return light;
  }

  /** Adds the object on top, but under any spell effects that hang in the air. */
  @Override
  public void addApart(GameObject object) {
    object.leaveForNewPlace();
    settle(object, underAirborne());
  }

  /** Adds the object right under another on this square, without merging. */
  public void addBelow(GameObject anchor, GameObject object) {
    checkArgument(anchor.place == this && anchor != object, "%s is not on %s", anchor, this);
    object.leaveForNewPlace();
    settle(object, anchor.below);
  }

  public void addAboveFloor(GameObject object) {
    object.leaveForNewPlace();
    settle(object, floor());
  }

  /** The uppermost floor. */
  public @Nullable GameObject floor() {
    return findLandmark(object -> object.is(Flag.IS_FLOOR) || object.is(Flag.OVERLAY_FLOOR));
  }

  /**
   * Moves an object here from another square. Unlike adding, it never merges and leaves its
   * contents' turns alone.
   */
  public void receive(GameObject mover) {
    checkArgument(mover.place instanceof Square, "%s is not on a map", mover);
    mover.leaveForNewPlace();
    link(mover, underAirborne());
    MultiSquareObjects.spreadParts(mover);
  }

  @Nullable GameObject underAirborne() {
    GameObject under = top();
    while (under != null
        && (under.get(IntField.MOVE_TYPE) & Moves.FLYING) != 0
        && under.is(Flag.NO_PICK)
        && !under.is(Flag.IS_FLOOR)) {
      under = under.below;
    }
    return under;
  }

  private void settle(GameObject object, @Nullable GameObject under) {
    link(object, under);
    MultiSquareObjects.spreadParts(object);
    object.scheduleWithContents();
  }

  @Override
  void changed(GameObject object) {
    super.changed(object);
    looksChanged();
    if (object.get(IntField.CONNECTED) != 0) {
      map.noteWired(object);
    }
    if (object.type() != ObjectType.PLAYER) {
      revision++;
      if (map.isLive() && !raise(UNSAVED)) {
        map.world().unsaved(this);
      }
    }
  }

  void looksChanged() {
    raise(STALE | UNDRAWN);
    if (map.isLive() && !raise(QUEUED)) {
      map.world().redraw(this);
    }
  }

  /** Sets a bit, and tells whether it was set already. */
  private boolean raise(int bit) {
    boolean was = (state & bit) != 0;
    state = (byte) (state | bit);
    return was;
  }

  boolean isUndrawn() {
    return (state & UNDRAWN) != 0;
  }

  void drawn() {
    state = (byte) (state & ~(QUEUED | UNDRAWN));
  }

  void saved() {
    state = (byte) (state & ~UNSAVED);
  }

  private boolean has(int bit) {
    summarise();
    return (state & bit) != 0;
  }

  private void summarise() {
    if ((state & STALE) == 0) {
      return;
    }
    int found = 0;
    int blocks = 0;
    int allows = 0;
    int reacts = 0;
    int brightest = 0;
    for (GameObject object : landmarks()) {
      blocks |= object.get(IntField.MOVE_BLOCK);
      allows |= object.get(IntField.MOVE_ALLOW);
      reacts |=
          object.get(IntField.MOVE_ON)
              | object.get(IntField.MOVE_OFF)
              | object.get(IntField.MOVE_SLOW);
      brightest = Math.max(brightest, object.get(IntField.GLOW_RADIUS));
      found |=
          (object.is(Flag.ALIVE) ? ALIVE : 0)
              | (object.is(Flag.BLOCKSVIEW) ? OPAQUE : 0)
              | (object.type() == ObjectType.EXIT ? EXIT : 0);
    }
    state = (byte) ((state & (QUEUED | UNSAVED | UNDRAWN)) | found);
    barred = (byte) (blocks & ~allows & Moves.ALL);
    triggers = (byte) (reacts & Moves.ALL);
    light = (byte) Math.min(brightest, DrawnMap.BRIGHTEST);
  }

  @Override
  public String toString() {
    return map.path() + " " + x + "," + y;
  }
}

package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.jspecify.annotations.Nullable;

/**
 * What one viewer sees, and which squares of that have changed. Sight is worked out again only when
 * the viewer moved or walls or lights changed, and while nothing in view changes an update costs a
 * few comparisons.
 *
 * <p>A row of the view is given as the bits of a number, with column 0 lowest. The viewer is at
 * width / 2, height / 2.
 */
public final class Viewpoint {
  public static final int MIN_SIDE = 9;
  public static final int MAX_SIDE = 25;

  /** The dimness of a square that is hidden or wholly dark. */
  public static final int UNSEEN = 4;

  /** Lights this far outside the view still shine into it. */
  private static final int MARGIN = 4;

  /** How far from the viewer anything can affect the view. */
  public static final int REACH = MAX_SIDE / 2 + MARGIN;

  // What sight depends on, apart from the place. The darkness is in the bits above these.
  private static final int ALL_SEEING = 1;
  private static final int BLIND = 2;
  private static final int XRAYS = 4;
  private static final int OUTDOOR = 8;
  private static final int DARKNESS_SHIFT = 4;

  /**
   * The part of one map that lies in a rectangle: so many columns and rows from left and top, which
   * is at x and y on the map.
   */
  private record Pane(DrawnMap drawnMap, int left, int top, int columns, int rows, int x, int y) {
    /** Adds the map's bits to the rows of the view, and tells whether there were any. */
    boolean addTo(int[] view, BitPlane plane) {
      int any = 0;
      for (int row = 0; row < rows; row++) {
        int bits = (int) plane.row(x, y + row, columns) << left;
        view[top + row] |= bits;
        any |= bits;
      }
      return any != 0;
    }
  }

  private final int width;
  private final int height;
  private final LineOfSight sight;
  private final Darkness darknessLevels;
  private final int[] clear;
  private final int[] seen;
  private final int[] dim;
  private final int[] seenBefore;
  private final int[] dimBefore;
  private final int[] touched;
  private final int[] relit;
  private Pane[] panes = {};
  private Pane[] panesBefore = {};

  /** The panes of the view with its margin. */
  private Pane[] surroundings = {};

  private @Nullable Square centre;
  private @Nullable Area area;
  private int eyes;
  private int tilingSeen;
  private long frameSeen;
  private long frameBefore;
  private boolean unbroken;
  private boolean anyTouched;
  private boolean resighted;

  public Viewpoint(int width, int height) {
    checkArgument(
        Math.min(width, height) >= MIN_SIDE && Math.max(width, height) <= MAX_SIDE,
        "no view is %sx%s",
        width,
        height);
    this.width = width;
    this.height = height;
    sight = new LineOfSight(width, height);
    darknessLevels = new Darkness(width, height);
    clear = new int[height];
    seen = new int[height];
    dim = new int[height];
    seenBefore = new int[height];
    dimBefore = new int[height];
    touched = new int[height];
    relit = new int[height];
  }

  /**
   * Brings the view up to date after {@link World#redraw()}, and tells whether it may have changed.
   */
  public boolean update(Square from, Attributes viewer, boolean allSeeing) {
    World world = from.map().world();
    Square last = centre;
    // A map remembers only the last frame's changes.
    unbroken = world.frame() - frameSeen <= 1;
    boolean afresh = !unbroken;
    boolean retiled = tilingSeen != world.tilingRevision() && area != null && area.isOutdated();
    tilingSeen = world.tilingRevision();
    if (panesBefore != panes) {
      panesBefore = panes;
    }
    if (from != last || retiled) {
      afresh |= !follow(from) || retiled;
    }
    int eyesNow = eyes(from.map(), viewer, allSeeing);
    boolean resight = afresh || from != last || eyesNow != eyes;
    eyes = eyesNow;
    for (Pane pane : surroundings) {
      resight |=
          pane.drawnMap.wallsChanged > frameSeen
              || (darkness() > 0 && pane.drawnMap.lightsChanged > frameSeen);
    }
    if (anyTouched) {
      Arrays.fill(touched, 0);
      Arrays.fill(relit, 0);
    }
    anyTouched = resight;
    resighted = resight;
    if (afresh || last == null) {
      see();
      Arrays.fill(touched, (1 << width) - 1);
    } else if (resight) {
      seeAgain(from.x() - last.x(), from.y() - last.y());
    }
    for (Pane pane : panes) {
      anyTouched |=
          pane.drawnMap.looksChanged > frameSeen && pane.addTo(touched, pane.drawnMap.redrawn);
    }
    frameBefore = frameSeen;
    frameSeen = world.frame();
    return anyTouched;
  }

  /** Centres the view, and tells whether that only slid it over the same squares. */
  private boolean follow(Square from) {
    Square last = centre;
    Area now = Area.around(from, REACH);
    centre = from;
    area = now;
    panes = cut(now, 0);
    surroundings = cut(now, MARGIN);
    Offset back = last == null || last.map() != from.map() ? null : now.offsetOf(last);
    return last != null
        && back != null
        && back.dx() == last.x() - from.x()
        && back.dy() == last.y() - from.y();
  }

  private Pane[] cut(Area whole, int margin) {
    List<Area.Patch> patches = whole.patches();
    var cut = new Pane[patches.size()];
    int count = 0;
    for (int i = 0; i < cut.length; i++) {
      Area.Patch patch = patches.get(i);
      int x = width / 2 + patch.dx();
      int y = height / 2 + patch.dy();
      int left = Math.max(-margin, x);
      int top = Math.max(-margin, y);
      int columns = Math.min(width + margin, x + patch.width()) - left;
      int rows = Math.min(height + margin, y + patch.height()) - top;
      if (columns > 0 && rows > 0) {
        cut[count++] =
            new Pane(
                patch.map().drawnMap,
                left,
                top,
                columns,
                rows,
                patch.x() + left - x,
                patch.y() + top - y);
      }
    }
    return count == cut.length ? cut : Arrays.copyOf(cut, count);
  }

  private static int eyes(GameMap map, Attributes viewer, boolean allSeeing) {
    int darkness = Math.max(0, map.darkness() - (viewer.is(Flag.CAN_SEE_IN_DARK) ? 2 : 0));
    return allSeeing
        ? ALL_SEEING
        : (viewer.is(Flag.IS_BLIND) ? BLIND : 0)
            | (viewer.is(Flag.XRAYS) ? XRAYS : 0)
            | (map.isOutdoor() ? OUTDOOR : 0)
            | darkness << DARKNESS_SHIFT;
  }

  private int darkness() {
    return eyes >> DARKNESS_SHIFT;
  }

  /**
   * Touches the squares that have come into the view or come into or gone out of sight, and
   * relights those that are or were dim.
   */
  private void seeAgain(int dx, int dy) {
    System.arraycopy(seen, 0, seenBefore, 0, height);
    System.arraycopy(dim, 0, dimBefore, 0, height);
    see();
    int all = (1 << width) - 1;
    for (int y = 0; y < height; y++) {
      int was = y + dy;
      boolean fresh = was < 0 || was >= height;
      touched[y] = fresh ? all : (~slide(all, dx) | (seen[y] ^ slide(seenBefore[was], dx))) & all;
      relit[y] = fresh ? 0 : (dim[y] | slide(dimBefore[was], dx)) & all;
    }
  }

  private static int slide(int row, int dx) {
    return dx >= 0 ? row >>> dx : row << -dx;
  }

  private void see() {
    Arrays.fill(dim, 0);
    if ((eyes & (ALL_SEEING | BLIND)) != 0) {
      Arrays.fill(seen, (eyes & ALL_SEEING) != 0 ? (1 << width) - 1 : 0);
      reveal(0);
    } else {
      Arrays.fill(clear, 0);
      for (Pane pane : panes) {
        pane.addTo(clear, pane.drawnMap.clear);
      }
      sight.trace(clear, seen);
      if (darkness() > 0) {
        darken();
      }
    }
    if ((eyes & XRAYS) != 0) {
      reveal(2);
    }
  }

  private void darken() {
    darknessLevels.fall();
    for (Pane pane : surroundings) {
      for (int row = 0; row < pane.rows; row++) {
        long lights = pane.drawnMap.lights.row(pane.x, pane.y + row, pane.columns);
        for (; lights != 0; lights &= lights - 1) {
          int column = Long.numberOfTrailingZeros(lights);
          darknessLevels.shine(
              pane.left + column,
              pane.top + row,
              pane.drawnMap.radius(pane.x + column, pane.y + row));
        }
      }
    }
    darknessLevels.peer(darkness(), (eyes & OUTDOOR) != 0);
    for (int y = 0; y < height; y++) {
      seen[y] &= darknessLevels.lit[y];
      dim[y] = seen[y] & ~darknessLevels.bright[y];
    }
  }

  private void reveal(int reach) {
    int row = ((2 << (2 * reach)) - 1) << (width / 2 - reach);
    for (int y = height / 2 - reach; y <= height / 2 + reach; y++) {
      seen[y] |= row;
      dim[y] &= ~row;
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Whether the last update may have changed which squares are seen. */
  public boolean isResighted() {
    return resighted;
  }

  /** The squares of a row that are not {@link #UNSEEN}. */
  public int seen(int y) {
    return seen[y];
  }

  /** The squares of a row that are seen, but not in full light. */
  public int dim(int y) {
    return dim[y];
  }

  /**
   * The squares of a row that were outside the view at the update before, or may have had another
   * look or dimness then.
   */
  public int touched(int y) {
    return touched[y] | relit[y];
  }

  /** Those of the touched squares that were seen as they are now, but perhaps for their dimness. */
  public int onlyRelit(int y) {
    return relit[y] & ~touched[y];
  }

  /** Fills the rows with the squares that are seen and whose look has corners. */
  public void findSpans(int[] rows) {
    Arrays.fill(rows, 0);
    for (Pane pane : panes) {
      pane.addTo(rows, pane.drawnMap.spans);
    }
    for (int y = 0; y < height; y++) {
      rows[y] &= seen[y];
    }
  }

  /** What a square of the view holds, seen or not; null where there is no map. */
  public @Nullable Look look(int x, int y) {
    return look(panes, x, y, Long.MAX_VALUE);
  }

  /** What {@link #look} gave before the last update, provided that it {@link #isUnbroken}. */
  public @Nullable Look lookBefore(int x, int y) {
    return look(panesBefore, x, y, frameBefore);
  }

  /** Whether no frame was missed between the last two updates. */
  public boolean isUnbroken() {
    return unbroken;
  }

  private static @Nullable Look look(Pane[] panes, int x, int y, long frame) {
    for (Pane pane : panes) {
      int column = x - pane.left;
      int row = y - pane.top;
      if (column >= 0 && row >= 0 && column < pane.columns && row < pane.rows) {
        return pane.drawnMap.look(pane.x + column, pane.y + row, frame);
      }
    }
    return null;
  }

  /** From 0 for full light to {@link #UNSEEN}. */
  public int dimness(int x, int y) {
    return (seen[y] >> x & 1) == 0
        ? UNSEEN
        : (dim[y] >> x & 1) == 0 ? 0 : darknessLevels.depth(x, y);
  }

  /** Where a square lies from the viewer, if it is near. */
  public @Nullable Offset offsetOf(Square square) {
    return area == null ? null : area.offsetOf(square);
  }
}

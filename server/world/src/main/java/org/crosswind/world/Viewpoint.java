package org.crosswind.world;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.jspecify.annotations.Nullable;

/**
 * What one viewer sees. Sight is worked out again only when the viewer moved or walls or lights
 * changed, and while nothing in view changes an update costs a few comparisons.
 */
public final class Viewpoint {
  public static final int MIN_SIDE = 9;
  public static final int MAX_SIDE = 25;

  /** The dimness of a square that is hidden or wholly dark. */
  public static final int UNSEEN = 4;

  /** How far from the viewer anything can affect the view. */
  public static final int REACH = MAX_SIDE / 2 + Sight.MARGIN;

  /** Everything about the viewer, apart from the place, that sight depends on. */
  record Eyes(boolean allSeeing, boolean blind, boolean xrays, int darkness, boolean outdoor) {}

  private final int width;
  private final int height;
  private final Sight sight;
  private final @Nullable Look[] looks;
  private @Nullable Square centre;
  private @Nullable Area area;
  private @Nullable Eyes eyes;
  private int tilingSeen;
  private long looksSeen;
  private long opticsSeen;

  public Viewpoint(int width, int height) {
    checkArgument(
        Math.min(width, height) >= MIN_SIDE && Math.max(width, height) <= MAX_SIDE,
        "no view is %sx%s",
        width,
        height);
    this.width = width;
    this.height = height;
    sight = new Sight(width, height);
    looks = new Look[width * height];
  }

  /**
   * Brings the view up to date after {@link World#redraw()}, and tells whether it may have changed.
   */
  public boolean update(Square from, Attributes viewer, boolean allSeeing) {
    GameMap map = from.map();
    Area covered = area;
    boolean moved = from != centre || tilingSeen != map.world().tilingRevision();
    if (moved || covered == null) {
      covered = Area.around(from, REACH);
      area = covered;
      centre = from;
      tilingSeen = map.world().tilingRevision();
    }
    long looksNow = 0;
    long opticsNow = 0;
    for (Area.Patch patch : covered.patches()) {
      looksNow += patch.map().looksRevision;
      opticsNow += patch.map().opticsRevision;
    }
    int darkness = map.darkness() - (viewer.is(Flag.CAN_SEE_IN_DARK) ? 2 : 0);
    var eyesNow =
        new Eyes(
            allSeeing, viewer.is(Flag.IS_BLIND), viewer.is(Flag.XRAYS), darkness, map.isOutdoor());
    boolean resight = moved || opticsNow != opticsSeen || !eyesNow.equals(eyes);
    boolean redraw = moved || looksNow != looksSeen;
    if (resight) {
      Arrays.fill(sight.optics, (byte) Sight.OPAQUE);
      covered
          .patches()
          .forEach(patch -> copy(patch, patch.map().optics, sight.optics, Sight.MARGIN));
      sight.compute(eyesNow);
    }
    if (moved) {
      Arrays.fill(looks, null);
    }
    if (redraw) {
      covered.patches().forEach(patch -> copy(patch, patch.map().looks, looks, 0));
    }
    eyes = eyesNow;
    looksSeen = looksNow;
    opticsSeen = opticsNow;
    return resight || redraw;
  }

  /**
   * Copies the part of a patch that falls in the view and a margin around it, from one of the map's
   * arrays.
   */
  private void copy(Area.Patch patch, Object from, Object to, int margin) {
    int stride = width + 2 * margin;
    int left = width / 2 + margin + patch.dx();
    int top = height / 2 + margin + patch.dy();
    int x0 = Math.max(0, left);
    int columns = Math.min(stride, left + patch.width()) - x0;
    for (int y = Math.max(0, top);
        columns > 0 && y < Math.min(height + 2 * margin, top + patch.height());
        y++) {
      System.arraycopy(
          from,
          (patch.y() + y - top) * patch.map().width() + patch.x() + x0 - left,
          to,
          y * stride + x0,
          columns);
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /**
   * What a square of the view holds, seen or not; null where there is no map. The viewer is at
   * width / 2, height / 2.
   */
  public @Nullable Look look(int x, int y) {
    return looks[y * width + x];
  }

  /** From 0 for full light to {@link #UNSEEN}. */
  public int dimness(int x, int y) {
    return sight.dimness[y * width + x];
  }

  /** Where a square lies from the viewer, if it is near. */
  public @Nullable Offset offsetOf(Square square) {
    return area == null ? null : area.offsetOf(square);
  }
}

package org.crosswind.protocol.view;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.world.Look;
import org.crosswind.world.Offset;
import org.crosswind.world.Viewpoint;

/**
 * A big picture is sent at its bottom right square. This finds the pictures of which a player sees
 * some part but not that square, which may even lie beyond the view.
 */
final class BigPictures {
  /** How far beyond the view such a square may lie. */
  static final int OVERHANG = 8;

  private final Viewpoint viewpoint;
  private final int stride;
  private final int[] spans;
  private Map<Offset, Look> looks = Map.of();

  /** For each row, a bit for each square that holds a corner. */
  private final long[] rows;

  BigPictures(Viewpoint viewpoint) {
    this.viewpoint = viewpoint;
    stride = viewpoint.width() + OVERHANG;
    spans = new int[viewpoint.height()];
    rows = new long[viewpoint.height() + OVERHANG];
  }

  /** Whether a square that this depends on shows other corners now. */
  static boolean differ(Look before, Look now) {
    return (before.hasCorners() || now.hasCorners()) && !before.corners().equals(now.corners());
  }

  /** What to show on squares that are not seen, by their place in the view. */
  Map<Offset, Look> find() {
    looks = Map.of();
    Arrays.fill(rows, 0);
    viewpoint.findSpans(spans);
    for (int y = 0; y < spans.length; y++) {
      for (int left = spans[y]; left != 0; left &= left - 1) {
        int x = Integer.numberOfTrailingZeros(left);
        List<Look.Corner> corners = requireNonNull(viewpoint.look(x, y)).corners();
        for (int i = 0; i < corners.size(); i++) {
          note(x, y, corners.get(i));
        }
      }
    }
    return looks;
  }

  private void note(int fromX, int fromY, Look.Corner corner) {
    int x = fromX + corner.dx();
    int y = fromY + corner.dy();
    if (x < fromX || y < fromY || x >= stride || y >= rows.length) {
      return;
    }
    // A corner that is itself seen shows the picture by its own look.
    boolean inView = x < viewpoint.width() && y < viewpoint.height();
    if (!inView || (viewpoint.dimness(x, y) >= Viewpoint.UNSEEN && viewpoint.look(x, y) != null)) {
      var at = new Offset(x, y);
      looks = looks.isEmpty() ? new HashMap<>() : looks;
      looks.put(at, looks.getOrDefault(at, Look.NOTHING).with(corner));
      rows[y] |= 1L << x;
    }
  }

  long row(int y) {
    return rows[y];
  }
}

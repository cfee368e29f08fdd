package org.crosswind.tools.render;

import static org.crosswind.tools.render.Sprites.SQUARE;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.crosswind.tools.Failure;
import org.crosswind.tools.Progress;
import org.crosswind.world.Look;

/** Draws a scene a layer at a time, as clients do. */
public final class Painter {
  /** A picture of this many squares takes 160 MB while it is drawn. */
  public static final int MAX_SQUARES = 40_000;

  private Painter() {}

  public static BufferedImage paint(
      Scene scene, Plot plot, Sprites sprites, boolean smooth, Progress progress) {
    if (plot.width() * plot.height() > MAX_SQUARES) {
      throw new Failure(
          plot.width()
              + " by "
              + plot.height()
              + " squares is over the limit of "
              + MAX_SQUARES
              + " for one picture. Choose a part with --area.");
    }
    var image =
        new BufferedImage(
            plot.width() * SQUARE, plot.height() * SQUARE, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.translate(-plot.left() * SQUARE, -plot.top() * SQUARE);
    for (int layer = 0; layer < Look.LAYERS; layer++) {
      for (int y = plot.top(); y <= plot.bottom() + Scene.REACH; y++) {
        for (int x = plot.left(); x <= plot.right() + Scene.REACH; x++) {
          int sprite = scene.look(x, y).sprite(layer);
          if (sprite != 0) {
            // A picture hangs from the bottom right of its square, so a big one reaches north and
            // west.
            BufferedImage picture = sprites.picture(sprites.faceOf(sprite));
            canvas.drawImage(
                picture,
                (x + 1) * SQUARE - picture.getWidth(),
                (y + 1) * SQUARE - picture.getHeight(),
                null);
          }
          if (smooth && plot.contains(x, y)) {
            blend(canvas, sprites, Spill.onto(scene, sprites, x, y, layer), x * SQUARE, y * SQUARE);
          }
        }
      }
      progress.report("Drawing layers", layer + 1, Look.LAYERS);
    }
    canvas.dispose();
    return image;
  }

  private static void blend(
      Graphics2D canvas, Sprites sprites, List<Spill> spills, int left, int top) {
    for (Spill spill : spills) {
      BufferedImage sheet = sprites.picture(spill.sheet());
      int[] columns = {spill.edges(), spill.corners()};
      for (int row = 0; row < columns.length; row++) {
        int from = columns[row] * SQUARE;
        if (from != 0) {
          canvas.drawImage(
              sheet,
              left,
              top,
              left + SQUARE,
              top + SQUARE,
              from,
              row * SQUARE,
              from + SQUARE,
              (row + 1) * SQUARE,
              null);
        }
      }
    }
  }
}

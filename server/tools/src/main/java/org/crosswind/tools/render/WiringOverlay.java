package org.crosswind.tools.render;

import static org.crosswind.tools.render.Sprites.SQUARE;

import com.google.common.primitives.ImmutableIntArray;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws connections and exits over a map's picture. */
final class WiringOverlay {
  /** Three dots by five, an octal digit to a row. A server often has no fonts. */
  private static final ImmutableIntArray DIGITS =
      ImmutableIntArray.of(
          075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717);

  private static final int MINUS = 000700;
  private static final int DOT = 2;

  private final Graphics2D canvas;

  private WiringOverlay(Graphics2D canvas) {
    this.canvas = canvas;
  }

  static void draw(BufferedImage image, Plot plot, String path, Links links) {
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.translate(-plot.left() * SQUARE, -plot.top() * SQUARE);
    var overlay = new WiringOverlay(canvas);
    links.wires().forEach(overlay::lines);
    links.exits().stream()
        .filter(way -> way.path().equals(path))
        .forEach(way -> overlay.stroke(line(way.x(), way.y(), way.toX(), way.toY()), Color.WHITE));
    links.wires().forEach(overlay::ends);
    for (int i = 0; i < links.exits().size(); i++) {
      Links.Way way = links.exits().get(i);
      overlay.stroke(
          new Rectangle2D.Double(
              way.x() * SQUARE + 1, way.y() * SQUARE + 1, SQUARE - 2, SQUARE - 2),
          Color.WHITE);
      overlay.label(i + 1, way.x() * SQUARE, way.y() * SQUARE + SQUARE - 7 * DOT, Color.WHITE);
    }
    canvas.dispose();
  }

  /** Steps of the golden angle keep neighbouring numbers far apart in hue. */
  private static Color colourOf(Links.Wire wire) {
    return Color.getHSBColor(Math.floorMod(wire.number() * 137L, 360) / 360f, 0.75f, 1);
  }

  /** Everything on a connection hears everything else, so one star from a sender shows it. */
  private void lines(Links.Wire wire) {
    Links.Terminal hub =
        wire.ends().stream().filter(Links.Terminal::sends).findFirst().orElse(wire.ends().get(0));
    wire.ends().forEach(end -> stroke(line(hub.x(), hub.y(), end.x(), end.y()), colourOf(wire)));
  }

  private void ends(Links.Wire wire) {
    for (Links.Terminal end : wire.ends()) {
      var ring = new Ellipse2D.Double(end.x() * SQUARE + 11, end.y() * SQUARE + 14, 10, 10);
      stroke(ring, colourOf(wire));
      if (end.sends()) {
        canvas.fill(ring);
      }
      label(wire.number(), end.x() * SQUARE, end.y() * SQUARE, colourOf(wire));
    }
  }

  private static Shape line(int x1, int y1, int x2, int y2) {
    return new Line2D.Double(
        (x1 + 0.5) * SQUARE, (y1 + 0.6) * SQUARE, (x2 + 0.5) * SQUARE, (y2 + 0.6) * SQUARE);
  }

  private void stroke(Shape shape, Color colour) {
    canvas.setColor(Color.BLACK);
    canvas.setStroke(new BasicStroke(4));
    canvas.draw(shape);
    canvas.setColor(colour);
    canvas.setStroke(new BasicStroke(2));
    canvas.draw(shape);
  }

  private void label(int number, int left, int top, Color colour) {
    String text = Integer.toString(number);
    canvas.setColor(Color.BLACK);
    canvas.fillRect(left, top, (text.length() * 4 + 1) * DOT, 7 * DOT);
    canvas.setColor(colour);
    for (int i = 0; i < text.length(); i++) {
      int dots = text.charAt(i) == '-' ? MINUS : DIGITS.get(text.charAt(i) - '0');
      for (int dot = 0; dot < 15; dot++) {
        if ((dots >> (14 - dot) & 1) != 0) {
          canvas.fillRect(left + (1 + i * 4 + dot % 3) * DOT, top + (1 + dot / 3) * DOT, DOT, DOT);
        }
      }
    }
  }
}

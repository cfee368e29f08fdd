package org.crosswind.protocol.view;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.Look;
import org.crosswind.world.Offset;
import org.crosswind.world.Sprite;
import org.crosswind.world.Square;
import org.crosswind.world.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * The map as one client has it, and the map2 packets that bring it up to date. It keeps no copy of
 * the squares in sight: the client has them as they were one frame ago, and every map remembers
 * that for all its viewers.
 */
final class MapView {

  /** The furthest scroll that is sent. The coordinates of map2 would allow 15. */
  private static final int MAX_SCROLL = 12;

  private static final int ORIGIN = 15;
  private static final int CLEAR = 0x00;
  private static final int DARKNESS = 0x21;
  private static final int FIRST_LAYER = 0x10;
  private static final int LIVING_LAYER = 6;
  private static final int END_OF_SQUARE = 0xFF;
  private static final int EMPTY_PACKET = "map2 ".length();

  private static final Offset STILL = new Offset(0, 0);

  private final Pictures pictures;
  private final ClientOptions options;
  private final Outbox out;
  private final Viewpoint viewpoint;
  private final int width;
  private final int height;

  private final byte[] sentDimness;

  /** For each row, the squares that were sent as seen. */
  private final long[] heldSeen;

  /** For each row, the squares out of sight on which the client has a big picture's corner. */
  private final long[] heldCorners;

  /** The corners that the client has on those squares. */
  private Map<Offset, Look> sentCorners = Map.of();

  private final BigPictures bigPictures;
  private @Nullable Square centre;
  private int journeys;

  /** The journey whose newmap has been sent ahead of its squares, or -1. */
  private int announcedJourney = -1;

  /** How far the view has scrolled in this update. */
  private Offset scrolled = STILL;

  private final InvisibleFigure invisibleFigure = new InvisibleFigure();

  /** The layer on which the client has that figure, on top of what the map shows; or -1. */
  private int figureLayer = -1;

  private boolean cornersChanged;
  private final Packet packet = Packet.of("map2");

  MapView(Pictures pictures, ClientOptions options, Outbox out) {
    this.pictures = pictures;
    this.options = options;
    this.out = out;
    width = options.width();
    height = options.height();
    viewpoint = new Viewpoint(width, height);
    bigPictures = new BigPictures(viewpoint);
    heldSeen = new long[height + BigPictures.OVERHANG];
    heldCorners = new long[heldSeen.length];
    sentDimness = new byte[width * height];
  }

  /** Whether the square so far from the player is in view and seen. */
  boolean sees(int dx, int dy) {
    long x = (long) width / 2 + dx;
    long y = (long) height / 2 + dy;
    return x >= 0
        && y >= 0
        && x < width
        && y < height
        && viewpoint.dimness((int) x, (int) y) < Viewpoint.UNSEEN;
  }

  /** Whether the player has come to another place, and the client has not been told. */
  boolean owesNewMap(Player player) {
    return journeys != player.journeys() && announcedJourney != player.journeys();
  }

  /** Sends the newmap that the next update would begin with. */
  void announceNewMap(Player player) {
    out.send(Packet.bare("newmap"));
    announcedJourney = player.journeys();
    figureLayer = -1;
  }

  void update(Player player) {
    Square here = player.square();
    boolean changed = viewpoint.update(here, player.body(), player.isDungeonMaster());
    int figure = invisibleFigure.next(player.body());
    if (figureLayer >= 0
        && (figure == 0
            || changed
            || here != centre
            || journeys != player.journeys()
            || !viewpoint.isUnbroken())) {
      sendFigure(0);
      figureLayer = -1;
    }
    updateSquares(player, here, changed);
    Look look = figure == 0 || figureLayer >= 0 ? null : viewpoint.look(width / 2, height / 2);
    int layer = look != null && look.sprite(LIVING_LAYER) != 0 ? LIVING_LAYER + 1 : LIVING_LAYER;
    if (look != null && look.sprite(layer) == 0) {
      figureLayer = layer;
      sendFigure(figure);
    }
  }

  private void sendFigure(int sprite) {
    packet.u16(coordinates(width / 2, height / 2));
    writeLayer(figureLayer, sprite);
    packet.u8(END_OF_SQUARE);
    flush();
  }

  private void updateSquares(Player player, Square here, boolean changed) {
    boolean afresh = false;
    boolean continued = journeys == player.journeys() && viewpoint.isUnbroken();
    scrolled = STILL;
    if (here != centre || !continued) {
      Offset back = centre == null || !continued ? null : viewpoint.offsetOf(centre);
      if (back == null || back.steps() > MAX_SCROLL) {
        if (announcedJourney != player.journeys()) {
          out.send(Packet.bare("newmap"));
        }
        announcedJourney = -1;
        pictures.catchUp();
        Arrays.fill(heldSeen, 0);
        Arrays.fill(heldCorners, 0);

        afresh = true;
      } else {
        scroll(-back.dx(), -back.dy());
      }
      centre = here;
      journeys = player.journeys();
    }
    if (changed || afresh) {
      cornersChanged = afresh || viewpoint.isResighted();
      showSeen(afresh);
      if (cornersChanged) {
        showUnseen();
      }
      flush();
    }
  }

  /** Clients keep only what stays inside the view; the overhang starts afresh. */
  private void scroll(int dx, int dy) {
    packet.u16(coordinates(dx, dy) | 1);
    scrolled = new Offset(dx, dy);
    int shift = dy * width + dx;
    int count = Math.max(0, sentDimness.length - Math.abs(shift));
    System.arraycopy(sentDimness, Math.max(0, shift), sentDimness, Math.max(0, -shift), count);
    slide(heldSeen, dx, dy);
    slide(heldCorners, dx, dy);
  }

  private void slide(long[] held, int dx, int dy) {
    long inView = (1L << width) - 1;
    for (int i = 0; i < height; i++) {
      int y = dy < 0 ? height - 1 - i : i;
      long row = y + dy >= 0 && y + dy < height ? held[y + dy] & inView : 0;
      held[y] = (dx >= 0 ? row >>> dx : row << -dx) & inView;
    }
    Arrays.fill(held, height, held.length, 0);
  }

  private void showSeen(boolean everything) {
    boolean shaded = options.isOn(ClientOptions.Option.DARKNESS);
    for (int y = 0; y < height; y++) {
      int left = viewpoint.seen(y) & (everything ? -1 : viewpoint.touched(y));
      int dim = shaded ? viewpoint.dim(y) : 0;
      int relit = everything ? 0 : left & viewpoint.onlyRelit(y);
      left = (left & ~relit) | (shaded ? newlyDimmed(y, relit) : 0);
      for (; left != 0; left &= left - 1) {
        int x = Integer.numberOfTrailingZeros(left);
        Look look = viewpoint.look(x, y);
        show(
            x,
            y,
            look == null ? Look.NOTHING : look,
            (dim >> x & 1) != 0 && look != null ? viewpoint.dimness(x, y) : 0);
      }
    }
  }

  /**
   * Finds the squares whose darkness really changed. A step at night recomputes most, and changes
   * few.
   */
  private int newlyDimmed(int y, int candidates) {
    int changed = 0;
    for (int x = 0, left = candidates; left != 0; x++, left >>>= 1) {
      if ((left & 1) != 0 && viewpoint.dimness(x, y) != sentDimness[y * width + x]) {
        changed |= 1 << x;
      }
    }
    return changed;
  }

  // Equal looks are nearly always one instance, and write() compares the rest.
  @SuppressWarnings("ReferenceEquality")
  private void show(int x, int y, Look look, int dimness) {
    Look before = held(x, y);
    int dimnessBefore = heldDimness(x, y);
    if (look != before || dimness != dimnessBefore) {
      write(x, y, before, dimnessBefore, look, dimness);
      cornersChanged = cornersChanged || BigPictures.differ(before, look);
    }
    sentDimness[y * width + x] = (byte) dimness;
    heldSeen[y] |= 1L << x;
    heldCorners[y] &= ~(1L << x);
  }

  /** Out of sight there is nothing but the corners of big pictures. */
  private void showUnseen() {
    Map<Offset, Look> found = bigPictures.find();
    for (int y = 0; y < heldSeen.length; y++) {
      long unseen = ~(y < height ? viewpoint.seen(y) : 0L);
      long corners = bigPictures.row(y) & unseen;
      for (long left = (heldSeen[y] | heldCorners[y] | corners) & unseen;
          left != 0;
          left &= left - 1) {
        int x = Long.numberOfTrailingZeros(left);
        Look look =
            (corners >> x & 1) == 0 ? Look.NOTHING : requireNonNull(found.get(new Offset(x, y)));
        write(x, y, held(x, y), heldDimness(x, y), look, 0);
      }
      heldSeen[y] &= ~unseen;
      heldCorners[y] = corners;
    }
    sentCorners = found;
  }

  /** What the client has on a square that this update has not yet shown. */
  private Look held(int x, int y) {
    int oldX = x + scrolled.dx();
    int oldY = y + scrolled.dy();
    Look look =
        (heldSeen[y] >> x & 1) != 0
            ? viewpoint.lookBefore(oldX, oldY)
            : (heldCorners[y] >> x & 1) != 0 ? sentCorners.get(new Offset(oldX, oldY)) : null;
    return look == null ? Look.NOTHING : look;
  }

  private int heldDimness(int x, int y) {
    return (heldSeen[y] >> x & 1) == 0 ? 0 : sentDimness[y * width + x];
  }

  private void write(int x, int y, Look before, int dimnessBefore, Look look, int dimness) {
    int layers = look.layersUnlike(before);
    if (layers == 0 && dimness == dimnessBefore) {
      return;
    }
    packet.u16(coordinates(x, y));
    if (look.isEmpty() && dimness == 0) {
      packet.u8(CLEAR);
    } else {
      if (dimness != dimnessBefore) {
        packet.u16(DARKNESS << 8 | (255 - 64 * dimness));
      }
      for (; layers != 0; layers &= layers - 1) {
        int layer = Integer.numberOfTrailingZeros(layers);
        writeLayer(layer, look.sprite(layer));
      }
    }
    if (packet.u8(END_OF_SQUARE).size() > Packet.FULL) {
      flush();
    }
  }

  private void writeLayer(int layer, int sprite) {
    boolean animated = Sprite.isAnimation(sprite);
    boolean smooth = Sprite.smoothLevel(sprite) != 0;
    int length = 2 + (animated ? 1 : 0) + (smooth ? 1 : 0);
    if (sprite != 0) {
      pictures.introduceSprite(sprite);
    }
    packet.u8(length << 5 | (FIRST_LAYER + layer)).u16(Sprite.picture(sprite));
    if (animated) {
      packet.u8(Sprite.ticksPerFrame(sprite));
    }
    if (smooth) {
      packet.u8(Sprite.smoothLevel(sprite));
    }
  }

  private void flush() {
    if (packet.size() > EMPTY_PACKET) {
      out.send(packet);
      packet.truncate(EMPTY_PACKET);
    }
  }

  private static int coordinates(int x, int y) {
    return (x + ORIGIN) << 10 | (y + ORIGIN) << 4;
  }
}

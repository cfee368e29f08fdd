package org.crosswind.protocol.view;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.Look;
import org.crosswind.world.Offset;
import org.crosswind.world.Sprite;
import org.crosswind.world.Square;
import org.crosswind.world.Viewpoint;
import org.jspecify.annotations.Nullable;

/** The map as one client has it, and the map2 packets that bring it up to date. */
final class MapView {
  /** A big picture is sent at its bottom right square, which may lie this far beyond the view. */
  private static final int OVERHANG = 8;

  /** The coordinates of map2 could say 15. */
  private static final int MAX_SCROLL = 12;

  private static final int ORIGIN = 15;
  private static final int CLEAR = 0x00;
  private static final int DARKNESS = 0x21;
  private static final int FIRST_LAYER = 0x10;
  private static final int END_OF_SQUARE = 0xFF;
  private static final int EMPTY_PACKET = "map2 ".length();

  private final Pictures pictures;
  private final ClientOptions options;
  private final Outbox out;
  private final Viewpoint viewpoint;
  private final int width;
  private final int height;
  private final int stride;
  private final Look[] sent;
  private final byte[] sentDimness;

  /** The big pictures met so far whose corners the scan has yet to reach. */
  private final @Nullable Look[] corners;

  private @Nullable Square centre;
  private int journeys;
  private boolean overhangInUse;
  private Packet packet = Packet.of("map2");

  MapView(Pictures pictures, ClientOptions options, Outbox out) {
    this.pictures = pictures;
    this.options = options;
    this.out = out;
    width = options.width();
    height = options.height();
    viewpoint = new Viewpoint(width, height);
    stride = width + OVERHANG;
    sent = new Look[stride * (height + OVERHANG)];
    sentDimness = new byte[sent.length];
    corners = new Look[sent.length];
    Arrays.fill(sent, Look.NOTHING);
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

  void update(Player player) {
    Square here = player.square();
    boolean changed = viewpoint.update(here, player.body(), player.isDungeonMaster());
    if (here != centre || journeys != player.journeys()) {
      Offset back =
          centre == null || journeys != player.journeys() ? null : viewpoint.offsetOf(centre);
      if (back == null || back.steps() > MAX_SCROLL) {
        out.send(Packet.bare("newmap"));
        forget(0, sent.length);
      } else {
        scroll(-back.dx(), -back.dy());
      }
      centre = here;
      journeys = player.journeys();
      changed = true;
    }
    if (changed) {
      scan();
      flush();
    }
  }

  private void forget(int from, int to) {
    Arrays.fill(sent, from, to, Look.NOTHING);
    Arrays.fill(sentDimness, from, to, (byte) 0);
  }

  /** Clients keep only what stays inside the view; the overhang starts afresh. */
  private void scroll(int dx, int dy) {
    packet.u16(coordinates(dx, dy) | 1);
    int kept = Math.max(0, width - Math.abs(dx));
    int to = Math.min(width, Math.max(0, -dx));
    for (int i = 0; i < height; i++) {
      int y = dy < 0 ? height - 1 - i : i;
      boolean stays = y + dy >= 0 && y + dy < height && kept > 0;
      if (stays) {
        System.arraycopy(sent, (y + dy) * stride + to + dx, sent, y * stride + to, kept);
        System.arraycopy(
            sentDimness, (y + dy) * stride + to + dx, sentDimness, y * stride + to, kept);
        forget(y * stride, y * stride + to);
      }
      forget(y * stride + (stays ? to + kept : 0), (y + 1) * stride);
    }
    forget(height * stride, sent.length);
  }

  private void scan() {
    boolean shaded = options.isOn(ClientOptions.Option.DARKNESS);
    boolean overhangs = false;
    for (int y = 0; y < height; y++) {
      for (int x = 0, at = y * stride; x < width; x++, at++) {
        int dimness = viewpoint.dimness(x, y);
        Look look = viewpoint.look(x, y);
        if (look == null || dimness >= Viewpoint.UNSEEN) {
          look = look == null ? Look.NOTHING : requireNonNullElse(corners[at], Look.NOTHING);
          dimness = 0;
        } else if (look.hasCorners()) {
          overhangs |= noteCorners(x, y, look);
        }
        corners[at] = null;
        show(x, y, look, shaded ? dimness : 0);
      }
    }
    if (overhangs || overhangInUse) {
      scanOverhang();
    }
    overhangInUse = overhangs;
  }

  /** Returns whether any of them lies beyond the view. */
  private boolean noteCorners(int x, int y, Look look) {
    boolean beyond = false;
    for (Look.Corner corner : look.corners()) {
      int cornerX = x + corner.dx();
      int cornerY = y + corner.dy();
      // A corner that is itself seen shows the picture by its own look.
      if (corner.dx() >= 0
          && corner.dy() >= 0
          && cornerX < stride
          && cornerY < height + OVERHANG
          && !sees(cornerX - width / 2, cornerY - height / 2)) {
        int at = cornerY * stride + cornerX;
        corners[at] = requireNonNullElse(corners[at], Look.NOTHING).with(corner);
        beyond |= cornerX >= width || cornerY >= height;
      }
    }
    return beyond;
  }

  private void scanOverhang() {
    for (int y = 0; y < height + OVERHANG; y++) {
      for (int x = y < height ? width : 0; x < stride; x++) {
        show(x, y, requireNonNullElse(corners[y * stride + x], Look.NOTHING), 0);
        corners[y * stride + x] = null;
      }
    }
  }

  @SuppressWarnings(
      "ReferenceEquality") // equal looks are nearly always one instance, and write() compares the
  // rest
  private void show(int x, int y, Look look, int dimness) {
    int at = y * stride + x;
    if (look != sent[at] || dimness != sentDimness[at]) {
      write(x, y, look, dimness);
    }
  }

  private void write(int x, int y, Look look, int dimness) {
    int at = y * stride + x;
    int start = packet.size();
    packet.u16(coordinates(x, y));
    boolean vanished = look.isEmpty() && dimness == 0;
    if (vanished && (!sent[at].isEmpty() || sentDimness[at] != 0)) {
      packet.u8(CLEAR);
    } else if (!vanished) {
      if (dimness != sentDimness[at]) {
        packet.u8(DARKNESS).u8(255 - 64 * dimness);
      }
      for (int layer = 0; layer < Look.LAYERS; layer++) {
        if (look.sprite(layer) != sent[at].sprite(layer)) {
          writeLayer(layer, look.sprite(layer));
        }
      }
    }
    sent[at] = look;
    sentDimness[at] = (byte) dimness;
    if (packet.size() == start + 2) {
      packet.truncate(start);
    } else if (packet.u8(END_OF_SQUARE).size() > Packet.FULL) {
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

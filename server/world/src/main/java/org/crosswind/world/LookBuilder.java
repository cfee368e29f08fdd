package org.crosswind.world;

import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of a square's objects show on which layer. Equal looks are mostly the same
 * instance, which keeps maps small.
 */
final class LookBuilder {
  /** Runs of layers that share a purpose. */
  private enum Band {
    FLOOR(0, 0),
    FIXTURES(1, 2),
    ITEMS(3, 5),
    LIVING(6, 7),
    FLYING(8, 9);

    static final ImmutableList<Band> ALL = ImmutableList.copyOf(values());

    final int first;
    final int last;

    Band(int first, int last) {
      this.first = first;
      this.last = last;
    }

    static Band of(GameObject object) {
      int layer = object.get(IntField.MAP_LAYER);
      if (layer != 0) {
        return ALL.stream().filter(band -> layer <= band.last).findFirst().orElseThrow();
      } else if ((object.get(IntField.MOVE_TYPE) & Moves.FLYING) != 0) {
        return FLYING;
      } else if (object.type() == ObjectType.PLAYER || object.is(Flag.MONSTER)) {
        return LIVING;
      }
      return object.is(Flag.IS_FLOOR) ? FLOOR : object.is(Flag.NO_PICK) ? FIXTURES : ITEMS;
    }
  }

  private static final int CACHE_BITS = 13;

  private final @Nullable Look[] cache = new Look[1 << CACHE_BITS];
  private final @Nullable GameObject[] shown = new GameObject[Look.LAYERS];
  private final int[] ranks = new int[Look.LAYERS];
  private final int[] sprites = new int[Look.LAYERS];

  Function<GameObject, @Nullable Face> badges = creature -> null;

  Look of(Square square) {
    Face badge = null;
    for (GameObject object = square.bottom(); object != null; object = object.above) {
      if (!object.isInvisible() && !object.shownFace().isBlank()) {
        show(object, Band.of(object));
      }
    }
    List<Look.Corner> corners = List.of();
    for (int layer = 0; layer < Look.LAYERS; layer++) {
      GameObject object = shown[layer];
      shown[layer] = null;
      if (object != null && object.is(Flag.ALIVE) && object.head() == object && badge == null) {
        badge = badges.apply(object);
      }
      Look.Corner corner = object == null ? null : cornerOf(object, layer, square);
      sprites[layer] =
          object == null || corner != null ? 0 : Sprite.of(object, square.map().isSmoothed());
      if (corner != null) {
        corners = Stream.concat(corners.stream(), Stream.of(corner)).toList();
      }
    }
    if (badge != null && sprites[Band.FLYING.last] == 0) {
      sprites[Band.FLYING.last] = Sprite.of(badge);
    }
    int hash = (Arrays.hashCode(sprites) + corners.hashCode()) * 0x9E3779B9;
    int slot = hash >>> (Integer.SIZE - CACHE_BITS);
    Look look = cache[slot];
    if (look == null || !look.shows(sprites, corners)) {
      look = new Look(sprites.clone(), corners);
      cache[slot] = look;
    }
    return look;
  }

  /**
   * A floor hides all that is under it. In any other band the objects stand in order of their
   * faces' visibility, the later above among equals, and when the band is full the lowest drops
   * out. Fixtures go by order alone.
   */
  private void show(GameObject object, Band band) {
    if (band == Band.FLOOR) {
      Arrays.fill(shown, null);
    }
    int rank = band == Band.FIXTURES ? 0 : object.shownFace().visibility();
    int first = Math.max(band.first, object.get(IntField.MAP_LAYER));
    int at = first;
    while (at <= band.last && shown[at] != null && ranks[at] <= rank) {
      at++;
    }
    if (shown[band.last] == null) {
      shift(at, at + 1, band.last - at);
    } else if (at > first) {
      at--;
      shift(first + 1, first, at - first);
    } else {
      return;
    }
    shown[at] = object;
    ranks[at] = rank;
  }

  private void shift(int from, int to, int count) {
    System.arraycopy(shown, from, shown, to, count);
    System.arraycopy(ranks, from, ranks, to, count);
  }

  /** Where the object's big picture is drawn from, unless that is its own square. */
  private static Look.@Nullable Corner cornerOf(GameObject object, int layer, Square square) {
    GameObject head = object.head();
    Archetype whole = head.archetype();
    int dx = whole.imageWidth() - 1;
    int dy = whole.imageHeight() - 1;
    if (object != head && dx + dy > 0) {
      Archetype.Part part = whole.parts().get(head.parts().indexOf(object));
      dx -= part.dx();
      dy -= part.dy();
    }
    return dx == 0 && dy == 0
        ? null
        : new Look.Corner(dx, dy, layer, Sprite.of(head, square.map().isSmoothed()));
  }
}

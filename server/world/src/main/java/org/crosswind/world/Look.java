package org.crosswind.world;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The faces that a square shows: a {@link Sprite} on each of ten layers. It is immutable and shared
 * by every viewer.
 */
public final class Look {
  public static final int LAYERS = 10;
  private static final int[] NO_SPRITES = new int[LAYERS];
  public static final Look NOTHING = new Look(NO_SPRITES, List.of());

  /**
   * A big picture that covers this square but is drawn from its bottom right corner, so far east
   * and south.
   */
  public record Corner(int dx, int dy, int layer, int sprite) {}

  private final int[] sprites;
  private final List<Corner> corners;
  private final int layers;
  private final boolean hasCorners;

  Look(int[] sprites, List<Corner> corners) {
    this.sprites = sprites;
    this.corners = corners;
    int used = 0;
    for (int layer = 0; layer < LAYERS; layer++) {
      used |= sprites[layer] == 0 ? 0 : 1 << layer;
    }
    layers = used;
    hasCorners = !corners.isEmpty();
  }

  public int sprite(int layer) {
    return sprites[layer];
  }

  /** A bit for each layer that has a sprite. */
  public int layers() {
    return layers;
  }

  /** A bit for each layer on which the other has another sprite. */
  public int layersUnlike(Look other) {
    int unlike = layers ^ other.layers;
    for (int both = layers & other.layers, layer = 0; both != 0; both >>>= 1, layer++) {
      unlike |= sprites[layer] == other.sprites[layer] ? 0 : 1 << layer;
    }
    return unlike;
  }

  public boolean isEmpty() {
    return layers == 0;
  }

  public boolean hasCorners() {
    return hasCorners;
  }

  public List<Corner> corners() {
    return corners;
  }

  /**
   * This look with a big picture's corner added, on the next layer if another picture has its own.
   */
  public Look with(Corner corner) {
    int layer = corner.layer;
    for (int near = Math.max(0, layer - 1); near <= Math.min(LAYERS - 1, layer + 1); near++) {
      if (sprites[near] == corner.sprite) {
        return this;
      }
    }
    layer += sprites[layer] == 0 ? 0 : 1;
    if (layer == LAYERS || sprites[layer] != 0) {
      return this;
    }
    int[] more = sprites.clone();
    more[layer] = corner.sprite;
    return new Look(more, corners);
  }

  boolean shows(int[] otherSprites, List<Corner> otherCorners) {
    return Arrays.equals(sprites, otherSprites) && corners.equals(otherCorners);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Look that && shows(that.sprites, that.corners));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sprites);
  }
}

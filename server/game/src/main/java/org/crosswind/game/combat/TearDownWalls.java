package org.crosswind.game.combat;

import com.google.common.primitives.Longs;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;

/**
 * Damage to a wall marked tear_down, which shows frame by frame until the last frame is rubble or
 * nothing.
 */
final class TearDownWalls {
  private TearDownWalls() {}

  static void show(GameObject wall, Remains remains) {
    Animation animation = wall.animation();
    int frames = animation == null ? 0 : animation.frames().size();
    if (animation == null || frames < 2) {
      if (wall.get(IntField.HP) < 0) {
        remains.destroy(wall);
      }
      return;
    }
    int frame =
        (int)
            Longs.constrainToRange(
                frames
                    - (long) frames * wall.get(IntField.HP) / Math.max(1, wall.get(IntField.MAXHP)),
                1,
                frames - 1);
    wall.setFace(animation.frames().get(frame));
    if (frame == frames - 1 && wall.face().isBlank()) {
      remains.destroy(wall);
    } else if (frame == frames - 1) {
      wall.set(Flag.BLOCKSVIEW, false);
      wall.set(Flag.ALIVE, false);
      wall.set(IntField.MOVE_BLOCK, 0);
    }
  }
}

package org.crosswind.game.gods;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/** Plays a holy altar's other animation once, a frame a tick, when its god answers a prayer. */
public final class Omens {
  private final Faces faces;
  private final Map<GameObject, Iterator<Face>> playing = new LinkedHashMap<>();

  public Omens(Faces faces) {
    this.faces = faces;
  }

  /** Its name is that of the altar's animation, and then the altar's anim_suffix. */
  void begin(GameObject altar) {
    Animation own = altar.animation();
    String suffix = altar.get(TextField.ANIM_SUFFIX);
    Animation omen =
        own == null || suffix == null ? null : faces.findAnimation(own.name() + "_" + suffix);
    if (omen != null) {
      playing.putIfAbsent(altar, omen.frames().iterator());
    }
  }

  public void tick() {
    playing
        .entrySet()
        .removeIf(
            omen -> {
              boolean over = !omen.getValue().hasNext();
              omen.getKey().showFrame(over ? null : omen.getValue().next());
              return over;
            });
  }
}

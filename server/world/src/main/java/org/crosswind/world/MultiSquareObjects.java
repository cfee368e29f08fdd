package org.crosswind.world;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;

/** Lays out the parts of an object that covers several squares, such as a building or a dragon. */
final class MultiSquareObjects {
  private MultiSquareObjects() {}

  /** Puts each part on its square. One whose tile is not loaded waits until it is. */
  static void spreadParts(GameObject head) {
    spread(head, head.is(Flag.ALIVE));
  }

  /** As a map is loaded, even a monster's parts go under the buttons and pits of their squares. */
  static void layParts(GameObject head) {
    spread(head, false);
  }

  private static void spread(GameObject head, boolean onTop) {
    if (!(head.place instanceof Square square)) {
      return;
    }
    for (int i = 0; i < head.parts().size(); i++) {
      GameObject part = head.parts().get(i);
      Archetype.Part shape = head.archetype().parts().get(i);
      Square target = square.relative(shape.dx(), shape.dy());
      if (target == null || target.map() != square.map()) {
        square.map().overhangs(head);
      }
      if (part.place != target) {
        part.remove();
        if (target != null) {
          target.link(part, onTop ? target.underAirborne() : target.floor());
          part.schedule(target);
        }
      }
    }
  }
}

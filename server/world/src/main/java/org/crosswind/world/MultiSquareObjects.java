package org.crosswind.world;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;

/** Lays out the parts of an object that covers several squares, such as a building or a dragon. */
final class MultiSquareObjects {
  private MultiSquareObjects() {}

  /** Puts each part on its square. One whose tile is not loaded waits until it is. */
  static void spreadParts(GameObject head) {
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
          target.link(part, head.is(Flag.ALIVE) ? target.underAirborne() : target.floor());
          part.schedule(target);
        }
      }
    }
  }
}

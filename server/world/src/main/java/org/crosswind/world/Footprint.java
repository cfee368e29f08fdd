package org.crosswind.world;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.Internal;

/** The squares that an object covers, which for a multi-square object are several. */
@Internal
public final class Footprint {
  private Footprint() {}

  /** The head's square and then those of its parts; empty if it does not lie on a map. */
  public static List<Square> of(GameObject head) {
    Square square = head.square();
    if (square == null || head.parts().isEmpty()) {
      return square == null ? List.of() : List.of(square);
    }
    return Stream.concat(
            Stream.of(square),
            head.parts().stream().map(GameObject::square).filter(Objects::nonNull))
        .toList();
  }
}

package org.crosswind.game.gods;

import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.TextField;

/** A view of an item on a god's treasure list. */
final class PresentFields {
  private PresentFields() {}

  /** Whether the item counts as that present, whatever its archetype and its bonuses. */
  static boolean isLike(Attributes item, Attributes present) {
    return item.type() == present.type()
        && Stream.of(TextField.NAME, TextField.TITLE, TextField.MSG, TextField.SLAYING)
            .allMatch(field -> Objects.equals(item.get(field), present.get(field)));
  }
}

package org.crosswind.game.gods;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of the invisible book that stands for a favour on a god's treasure list. */
final class FavourFields {
  private FavourFields() {}

  /** The spell that a "heal spell" favour casts. */
  static @Nullable String spellName(Attributes book) {
    return book.get(TextField.SLAYING);
  }

  /** The percentage of the follower's maxsp that "restore spellpoints" aims for. */
  static int manaPercent(Attributes book) {
    return book.get(IntField.MAXSP);
  }

  /** How many levels of praying each plus of "enchant weapon" takes. */
  static int levelsPerPlus(Attributes book) {
    return book.get(IntField.LEVEL);
  }
}

package org.crosswind.game.readables;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/** A view of what a generated book is made for: a bookshelf, a shop's floor or a monster. */
record BookshelfTerms(Attributes creator) {
  /** The book's level is below this; 0 or less if any will do. */
  int levelLimit() {
    return creator.is(Flag.ALIVE) ? 0 : creator.get(IntField.LEVEL);
  }

  /** The number of the book's subject, from 1; 0 for any. */
  int subject() {
    return creator.is(Flag.ALIVE) ? 0 : creator.get(IntField.SP);
  }

  /** Gives a book that has none the code that a library's inventory checkers look for. */
  void passCodeTo(GameObject book) {
    if (book.get(TextField.SLAYING) == null) {
      book.set(TextField.SLAYING, creator.get(TextField.SLAYING));
    }
  }
}

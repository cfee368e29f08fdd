package org.crosswind.game.treasure;

import org.crosswind.content.Internal;
import org.crosswind.game.engine.Call;
import org.crosswind.world.GameObject;

/** Writes the text of a book that was generated with none. */
@Internal
public interface BookWriter {
  Call<BookWriter> CALL = new Call<>((book, creator) -> {});

  /**
   * @param creator the shelf, chest or monster whose treasure list made the book
   */
  void write(GameObject book, GameObject creator);
}

package org.crosswind.game.treasure;

import org.crosswind.content.fields.TextField;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.world.GameObject;

/** A view of the change_name, change_title and change_slaying lines of a treasure list's entry. */
record ChangeTerms(Treasure entry) {
  void applyTo(GameObject item) {
    String name = entry.get(Treasure.Change.CHANGE_NAME);
    if (name != null) {
      item.rename(name, name);
    }
    replace(item, TextField.TITLE, Treasure.Change.CHANGE_TITLE);
    replace(item, TextField.SLAYING, Treasure.Change.CHANGE_SLAYING);
  }

  private void replace(GameObject item, TextField field, Treasure.Change change) {
    item.set(field, entry.texts().getOrDefault(change, item.get(field)));
  }
}

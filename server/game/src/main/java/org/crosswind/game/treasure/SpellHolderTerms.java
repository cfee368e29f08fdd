package org.crosswind.game.treasure;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A view of a spellbook or rune from an old map, which names its spell instead of holding it. */
final class SpellHolderTerms {
  private SpellHolderTerms() {}

  /** Null for any other object, and for one that holds something. */
  static @Nullable String spellName(GameObject item) {
    boolean namesSpell =
        item.firstItem() == null
            && (item.type() == ObjectType.SPELLBOOK || item.type() == ObjectType.RUNE);
    return namesSpell ? item.get(TextField.SLAYING) : null;
  }
}

package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/**
 * A view of a player mover or director, which says what it acts on: only what its race names, and
 * not what its slaying names. The bits of its subtype say whether those are archetypes, names or
 * races; with none set, any of the three will do.
 */
record SelectorTerms(GameObject selector) {
  private static final int ARCHETYPE = 1;
  private static final int NAME = 2;
  private static final int RACE = 4;

  boolean includes(GameObject object) {
    String only = selector.get(TextField.RACE);
    String never = selector.get(TextField.SLAYING);
    return object.type() != ObjectType.DOOR
        && (only == null || names(only, object))
        && (never == null || !names(never, object));
  }

  private boolean names(String word, GameObject object) {
    int found =
        (word.equals(object.archetype().id()) ? ARCHETYPE : 0)
            | (word.equals(object.name()) ? NAME : 0)
            | (word.equals(object.get(TextField.RACE)) ? RACE : 0);
    int subtype = selector.get(IntField.SUBTYPE);
    return (subtype == 0 ? found : found & subtype) != 0;
  }
}

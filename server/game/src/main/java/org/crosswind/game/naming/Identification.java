package org.crosswind.game.naming;

import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.treasure.TrueAppearance;
import org.crosswind.world.GameObject;

/** Identifies an item, which reveals its true name, magic and curse. */
public final class Identification {
  private final Faces faces;

  public Identification(Faces faces) {
    this.faces = faces;
  }

  /** Returns the item, or the stack of identified ones that it joined. */
  public GameObject identify(GameObject item) {
    item.set(Flag.IDENTIFIED, true);
    item.set(Flag.KNOWN_MAGICAL, false);
    item.set(Flag.NO_SKILL_IDENT, false);
    item.set(Flag.KNOWN_CURSED, item.is(Flag.KNOWN_CURSED) || item.isCursedOrDamned());
    item.set(Flag.KNOWN_BLESSED, item.is(Flag.KNOWN_BLESSED) || item.is(Flag.BLESSED));
    if (item.type() == ObjectType.POTION && item.name().equals("potion")) {
      item.rename(item.archetype().name(), item.archetype().pluralName());
    }
    TrueAppearance.reveal(item, faces);
    return item.mergeWithNeighbours();
  }
}

package org.crosswind.game.gods;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.game.stats.Fortune;

/**
 * Divine intervention: a god answers prayer with the first entry of its treasure list that comes up
 * and is of use.
 */
public final class Intervention {
  private final Presents presents;
  private final Favours favours;
  private final Wrath wrath;
  private final Fortune fortune;

  public Intervention(Presents presents, Favours favours, Wrath wrath, Fortune fortune) {
    this.presents = presents;
    this.favours = favours;
    this.wrath = wrath;
    this.fortune = fortune;
  }

  /** Returns false if the god punished the follower instead. */
  public boolean answer(Devotee devotee) {
    if (wrath.punishEnemyItems(devotee)) {
      return false;
    }
    devotee.tell(devotee.god().name() + " is listening.");
    for (Treasure entry : presents.entries(devotee.god())) {
      if (fortune.high(devotee.body(), 0, 99) < entry.get(Treasure.Figure.CHANCE)
          && grant(devotee, entry)) {
        return true;
      }
    }
    devotee.tell("A great calm comes over you.");
    return true;
  }

  private boolean grant(Devotee devotee, Treasure entry) {
    Archetype kind = presents.kindOf(entry);
    if (kind == null) {
      return !entry.list().isEmpty()
          && !entry.isNothing()
          && presents.giveFromList(devotee, entry.list());
    }
    if (kind.type() == ObjectType.SPELL) {
      return presents.teach(devotee, kind);
    }
    if (kind.isInvisible()) {
      return kind.type() == ObjectType.BOOK && favours.grant(devotee, kind);
    }
    return presents.give(devotee.player(), devotee.god(), kind);
  }
}

package org.crosswind.game.shops;

import org.crosswind.content.fields.TextField;
import org.crosswind.game.naming.Qualities;
import org.crosswind.world.GameObject;

/** Tells a player about an item that has just been identified. */
public final class Findings {
  private Findings() {}

  public static String of(GameObject item) {
    String story = item.get(TextField.MSG);
    return "You identify "
        + (item.count() > 1 ? item.count() + " " : "the ")
        + Qualities.withName(item, false)
        + "."
        + (story == null || story.startsWith("@") ? "" : "\n" + story.strip());
  }
}

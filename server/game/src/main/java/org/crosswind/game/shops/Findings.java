package org.crosswind.game.shops;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Powers;
import org.crosswind.world.GameObject;

/** Tells a player about an item that has just been identified. */
public final class Findings {
  private Findings() {}

  public static String of(GameObject item) {
    String name = ItemNames.counted(item);
    String powers = item.type().isWorn() || item.type().isWeapon() ? Powers.of(item) : "";
    String story = item.type() == ObjectType.BOOK ? null : item.get(TextField.MSG);
    return ("You identify " + name + " " + (name.contains(powers) ? "" : powers)).strip()
        + "."
        + (story == null || story.startsWith("@") ? "" : "\n" + story.strip());
  }
}

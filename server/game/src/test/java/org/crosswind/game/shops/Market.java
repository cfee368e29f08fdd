package org.crosswind.game.shops;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/** Coins, shop furniture and a small shop, for tests. */
final class Market {
  private Market() {}

  static Stage furnish(Stage stage) {
    return stage.content(
        "arc",
        coin("silvercoin", "silver coin", 1)
            + coin("goldcoin", "gold coin", 10)
            + coin("platinacoin", "platinum coin", 50)
            + coin("jadecoin", "jade coin", 5000)
            + coin("ambercoin", "amber coin", 500_000)
            + coin("note", "bank note", 10_000)
            + kind("shop_floor", "type 68", "is_floor 1", "no_pick 1")
            + kind("mat", "type 69", "no_pick 1", "move_on walk fly_low")
            + kind("pouch", "type 122", "weight 10", "value 5")
            + kind("hat", "name_pl hats", "type 34", "nrof 1", "weight 100", "value 25")
            + kind(
                "haggling",
                "type 43",
                "subtype 9",
                "skill bargaining",
                "invisible 1",
                "can_use_skill 1",
                "level 1"));
  }

  /** The player starts in the shop, on an unpaid ruby, and the door is two steps east. */
  static Sketch shop(Stage stage) {
    return stage
        .map(
            """
        #########
        #sss#...#
        #@sm#m..#
        #sss#...#
        #########""")
        .put('s', "shop_floor")
        .put('@', "shop_floor")
        .put('@', "ruby", "unpaid 1")
        .put('m', "mat");
  }

  static int unpaidOn(GameMap map) {
    return map.squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(item -> item.is(Flag.UNPAID))
        .mapToInt(GameObject::count)
        .sum();
  }

  private static String coin(String id, String name, int value) {
    return kind(
        id,
        "name " + name,
        "name_pl " + name + "s",
        "type 36",
        "race gold and jewels",
        "nrof 1",
        "weight 10",
        "value " + value);
  }

  private static String kind(String id, String... fields) {
    return "Object " + id + "\nface prop.111\n" + String.join("\n", fields) + "\nend\n";
  }
}

package org.crosswind.game.items;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.jspecify.annotations.Nullable;

/**
 * Finds the items that a player can reach. Clients name things by tag, and only these can be named.
 */
public final class Reach {
  private Reach() {}

  public static boolean isListed(GameObject object) {
    return !object.isInvisible()
        && object.type() != ObjectType.PLAYER
        && object.type() != ObjectType.EVENT_CONNECTOR;
  }

  /** What lies in a place, from the top down to the floor and one more floor under that. */
  public static List<GameObject> onView(@Nullable Place place) {
    var visible = new ArrayList<GameObject>();
    boolean floored = false;
    List<GameObject> pile = place == null ? List.of() : place.withoutPlayers();
    for (int i = pile.size() - 1; i >= 0; i--) {
      GameObject object = pile.get(i);
      boolean floor = object.is(Flag.IS_FLOOR);
      if (isListed(object) && (floor || !floored)) {
        visible.add(object.head());
      }
      if (floored) {
        break;
      }
      floored = floor;
    }
    return visible;
  }

  /** What is at the player's feet, or the vessel the player is aboard and then its cargo. */
  public static List<GameObject> underfoot(Player player) {
    GameObject body = player.body();
    return body.holder() == null
        ? onView(body.place())
        : Stream.concat(Stream.of(body.holder()), onView(body.place()).stream()).toList();
  }

  /** What the player's inventory or a container shows, newest first. */
  public static List<GameObject> inside(GameObject holder) {
    return Lists.reverse(holder.contents()).stream().filter(Reach::isListed).toList();
  }

  /** The object with that tag, if it is carried, underfoot or in the open container. */
  public static @Nullable GameObject find(Player player, int tag) {
    GameObject open = player.openContainer();
    return Stream.of(
            inside(player.body()),
            underfoot(player),
            open == null ? List.<GameObject>of() : inside(open))
        .flatMap(List::stream)
        .filter(object -> object.tag() == tag)
        .findFirst()
        .orElse(null);
  }
}

package org.crosswind.game.items;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.crosswind.world.Stacks;
import org.jspecify.annotations.Nullable;

/** Examines an object, and tells the player its description. */
public final class Examining {
  /**
   * A player has been told about an object. Other features add what they know of it, such as its
   * price.
   */
  public record Examined(Player player, GameObject item) {}

  /**
   * A player is about to be told about an object. Skills get their chance to detect and identify
   * now, and may merge it into another stack.
   */
  public record Studying(Player player, GameObject item) {}

  /** More would not fit in a message. */
  private static final int MOST_LISTED = 500;

  private final Description description;
  private final Events events;

  public Examining(Content content, Events events) {
    description = new Description(content.materials(), content.archetypes());
    this.events = events;
  }

  public void examine(Player player, GameObject object) {
    Place place = object.place();
    events.fire(new Studying(player, object));
    GameObject item =
        object.isDestroyed() && place != null
            ? place.find(other -> Stacks.alike(other, object))
            : object;
    if (item != null) {
      player.tell(Tone.EXAMINE, description.of(item, player.body()));
      events.fire(new Examined(player, item));
    }
  }

  /** Lists what is on a square in view. */
  public void lookAt(Player player, @Nullable Square square) {
    var names = new ArrayList<String>();
    if (square != null) {
      square.objects().stream()
          .filter(object -> object.type() == ObjectType.PLAYER && !object.isInvisible())
          .forEach(other -> names.add(other.name()));
      List<GameObject> things = Reach.onView(square);
      things.stream()
          .limit(MOST_LISTED)
          .forEach(
              object ->
                  names.add(
                      (object.count() > 1 ? object.count() + " " : "")
                          + ItemNames.withState(object)
                          + (player.isDungeonMaster() ? " (" + object.tag() + ")" : "")));
      if (things.size() > MOST_LISTED) {
        names.add("and " + (things.size() - MOST_LISTED) + " more");
      }
    }
    player.tell(
        Tone.EXAMINE,
        names.isEmpty()
            ? "You cannot make out anything there."
            : "You see:\n- " + String.join("\n- ", names));
  }
}

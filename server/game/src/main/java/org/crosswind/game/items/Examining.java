package org.crosswind.game.items;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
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
      description.tell(player, item);
      events.fire(new Examined(player, item));
    }
  }

  /**
   * Lists what is on a square in view, with what its creatures wear and wield. A dungeon master
   * sees everything, and all that it holds.
   */
  public void lookAt(Player player, @Nullable Square square) {
    if (square == null) {
      return;
    }
    boolean master = player.isDungeonMaster();
    List<GameObject> things =
        master
            ? Lists.reverse(square.objects())
            : Stream.concat(
                    square.objects().stream()
                        .filter(
                            object -> object.type() == ObjectType.PLAYER && !object.isInvisible()),
                    Reach.onView(square).stream())
                .toList();
    player.tell(
        Tone.SUCCESS, things.isEmpty() ? "You cannot make out anything there." : "You see:");
    int room = MOST_LISTED;
    int listed = 0;
    var lines = new StringJoiner("\n");
    for (; listed < things.size() && room > 0; listed++) {
      GameObject thing = things.get(listed);
      lines.add(
          "- "
              + (thing.count() > 1 ? thing.count() + " " : "")
              + (thing.type() == ObjectType.PLAYER ? thing.name() : ItemNames.withState(thing))
              + (master ? " (" + thing.tag() + ")" : ""));
      List<GameObject> shown = onShow(thing.head(), master).limit(--room).toList();
      if (!shown.isEmpty()) {
        room -= shown.size();
        player.tell(Tone.EXAMINE, lines.toString());
        player.tell(InventoryCommand.TONE, InventoryCommand.lines(shown, "    "));
        lines = new StringJoiner("\n");
      }
    }
    if (listed < things.size()) {
      lines.add("- and " + (things.size() - listed) + " more");
    }
    if (lines.length() > 0) {
      player.tell(Tone.EXAMINE, lines.toString());
    }
  }

  private static Stream<GameObject> onShow(GameObject holder, boolean master) {
    if (master) {
      return Lists.reverse(holder.contents()).stream();
    }
    return holder.type() == ObjectType.CONTAINER
        ? Stream.of()
        : Reach.inside(holder).stream().filter(item -> item.is(Flag.APPLIED));
  }
}

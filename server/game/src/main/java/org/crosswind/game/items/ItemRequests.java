package org.crosswind.game.items;

import java.util.function.Consumer;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * A client's requests to apply, move, examine, lock or mark an item by its tag. A tag that is out
 * of reach is ignored, because clients lag behind the game.
 */
public final class ItemRequests {
  /**
   * Asks for items to be put into a container, and is stopped if it takes items.
   *
   * @deprecated The rules call {@link ContainerPacker} instead.
   */
  @Deprecated
  public record Stowing(
      Player player, GameObject container, GameObject item, int count, Stoppable.Outcome outcome)
      implements Stoppable {}

  private final Hands hands;
  private final Applying applying;
  private final Examining examining;
  private final Events events;

  public ItemRequests(Hands hands, Applying applying, Examining examining, Events events) {
    this.hands = hands;
    this.applying = applying;
    this.examining = examining;
    this.events = events;
  }

  private static void with(Player player, int tag, Consumer<GameObject> action) {
    GameObject item = Reach.find(player, tag);
    if (item != null) {
      action.accept(item);
    }
  }

  /**
   * @param to 0 for the ground, the player's tag, or a container's
   */
  public void move(Player player, int to, int tag, int count) {
    GameObject body = player.body();
    with(
        player,
        tag,
        item -> {
          if (to == 0) {
            if (item.type() == ObjectType.CONTAINER
                && item.is(Flag.APPLIED)
                && item.holder() == body
                && !Reach.inside(item).isEmpty()) {
              hands.dropContents(player, item);
            } else if (item.place() != body.place()
                && item.square() == null
                && (item.isInside(body) || Hands.isPortable(item))) {
              hands.drop(player, item, count);
            }
          } else if (to == body.tag()) {
            if (item.holder() != body) {
              hands.take(player, item, count);
            }
          } else {
            with(
                player,
                to,
                container ->
                    Refusal.unless(
                        events.handler(ContainerPacker.CALL).put(player, container, item, count),
                        "You cannot put things into the " + container.name() + "."));
          }
        });
  }

  public void apply(Player player, int tag) {
    with(player, tag, item -> applying.apply(player, item));
  }

  public void examine(Player player, int tag) {
    with(player, tag, item -> examining.examine(player, item));
  }

  public void lookAt(Player player, @Nullable Square square) {
    examining.lookAt(player, square);
  }

  public void lock(Player player, int tag, boolean locked) {
    with(
        player,
        tag,
        item -> {
          Refusal.unless(item.isInside(player.body()), "Only what you carry can be locked.");
          item.set(Flag.INV_LOCKED, locked);
          player.tell(
              Tone.FAILURE, (locked ? "You lock " : "You unlock ") + ItemNames.counted(item) + ".");
          item.mergeWithNeighbours();
        });
  }

  public void mark(Player player, int tag) {
    with(
        player,
        tag,
        item -> {
          Refusal.unless(item.isInside(player.body()), "Only what you carry can be marked.");
          player.setMarked(item);
          player.tell(Tone.SUCCESS, "You mark " + ItemNames.counted(item) + ".");
        });
  }
}

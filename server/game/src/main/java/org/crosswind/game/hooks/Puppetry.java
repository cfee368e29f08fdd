package org.crosswind.game.hooks;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.commands.Commands;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Hands;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.crosswind.world.Stacks;
import org.jspecify.annotations.Nullable;

/**
 * Makes a player or monster move, speak or handle items at a script's request. A player is told why
 * if it cannot.
 */
public final class Puppetry {
  /** How a step towards a square went. */
  public enum Approach {
    ARRIVED,
    CLOSER,
    BLOCKED
  }

  private static final int MOST_SEARCHED = 4000;

  private final Movement movement;
  private final Animator animator;
  private final Hands hands;
  private final Applying applying;
  private final Conversations conversations;
  private final Commands commands;
  private final Events events;

  public Puppetry(
      Movement movement,
      Animator animator,
      Hands hands,
      Applying applying,
      Conversations conversations,
      Commands commands,
      Events events) {
    this.movement = movement;
    this.animator = animator;
    this.hands = hands;
    this.applying = applying;
    this.conversations = conversations;
    this.commands = commands;
    this.events = events;
  }

  /** Tells whether it was done without a refusal. */
  public static boolean attempt(GameObject actor, Runnable deed) {
    try {
      deed.run();
      return true;
    } catch (Refusal refusal) {
      Player.tell(actor, Tone.FAILURE.unlessSetBy(refusal), refusal.reason());
      return false;
    }
  }

  public void say(GameObject actor, String words) {
    Player player = Player.of(actor);
    if (player == null) {
      conversations.say(actor, words);
    } else {
      attempt(actor, () -> commands.run(player, "say " + words, 0));
    }
  }

  public void face(GameObject actor, Direction direction) {
    Player player = Player.of(actor);
    if (player != null) {
      player.setFacing(direction);
    }
    if (actor.animation() != null && direction != Direction.STAY) {
      animator.face(actor, direction);
    }
  }

  public boolean step(GameObject actor, Direction direction) {
    boolean moved = actor.square() != null && movement.step(actor.head(), direction);
    if (moved && actor.is(Flag.ALIVE)) {
      face(actor, direction);
    }
    return moved;
  }

  /** A step through whatever is in the way, which nothing notices. */
  public void glide(GameObject actor, Direction direction) {
    Square here = actor.square();
    Square next = here == null ? null : here.next(direction);
    if (next != null) {
      movement.moveQuietly(actor, next);
      face(actor, direction);
    }
  }

  /** Takes one step of the shortest way. */
  public Approach approach(GameObject actor, @Nullable Square goal) {
    Square here = actor.square();
    if (here != null && here == goal) {
      return Approach.ARRIVED;
    }
    Direction first = here == null || goal == null ? null : firstStep(actor, here, goal);
    return first != null && step(actor, first) ? Approach.CLOSER : Approach.BLOCKED;
  }

  private @Nullable Direction firstStep(GameObject actor, Square start, Square goal) {
    var firsts = new HashMap<>(Map.of(start, Direction.STAY));
    var frontier = new ArrayDeque<>(List.of(start));
    while (!frontier.isEmpty() && !firsts.containsKey(goal) && firsts.size() < MOST_SEARCHED) {
      Square from = frontier.remove();
      for (int turn = 0; turn < Direction.COMPASS.size(); turn++) {
        // Straight steps are tried first, so that a way does not zigzag.
        Direction direction = Direction.NORTH.turn(2 * turn + turn / 4);
        Square next = from.next(direction);
        if (next != null
            && !firsts.containsKey(next)
            && (next == goal || movement.fits(actor, next))) {
          firsts.put(next, from == start ? direction : firsts.get(from));
          frontier.add(next);
        }
      }
    }
    return firsts.get(goal);
  }

  /** Tells whether the object has any use. */
  public boolean apply(GameObject actor, GameObject object) {
    try {
      return applying.tryApply(actor, object);
    } catch (Refusal refusal) {
      Player.tell(actor, Tone.APPLY_FAILED.unlessSetBy(refusal), refusal.reason());
      return true;
    }
  }

  public void applyUnderfoot(Player player) {
    attempt(player.body(), () -> applying.applyUnderfoot(player));
  }

  /** The item may be anywhere, or nowhere yet. */
  public void take(GameObject actor, GameObject item) {
    Player player = Player.of(actor);
    if (player == null) {
      if (Hands.isPortable(item) && item != actor && !actor.isInside(item)) {
        insert(item, actor);
      }
      return;
    }
    requireRoom(actor, item);
    if (item.place() == null) {
      player.square().addApart(item);
    }
    moveOrPutBack(item, () -> attempt(actor, () -> hands.take(player, item, 0)));
  }

  /**
   * Returns the stack that the item joined.
   *
   * @throws IllegalArgumentException if the holder could not then be saved; the item stays put
   */
  public GameObject insert(GameObject item, GameObject holder) {
    requireRoom(holder, item);
    return moveOrPutBack(
        item,
        () -> {
          movement.lift(item);
          return holder.inventory().add(item);
        });
  }

  private static void requireRoom(GameObject holder, GameObject item) {
    checkArgument(
        holder.inventory().canTake(item),
        "with the %s inside, the %s would nest too deep or be too large to save",
        item.name(),
        holder.name());
  }

  /** A move can still be refused halfway: a hook may fill the holder, or a bag take the item. */
  private static <T> T moveOrPutBack(GameObject item, Supplier<T> move) {
    Place from = item.place();
    try {
      return move.get();
    } catch (IllegalArgumentException refused) {
      if (from != null && item.place() == null && !item.isDestroyed()) {
        from.addApart(item);
      }
      throw refused;
    }
  }

  public void drop(GameObject actor, GameObject item) {
    Player player = Player.of(actor);
    Square square = actor.location();
    if (player != null && item.isInside(actor)) {
      attempt(actor, () -> hands.drop(player, item, 0));
    } else if (square != null && !item.is(Flag.NO_DROP)) {
      item.set(Flag.APPLIED, false);
      place(item, square);
    }
  }

  /**
   * Puts an object on exactly that square, which reacts to it. An equal stack there is merged into
   * it, so that the script's reference to it stays valid.
   */
  public void place(GameObject object, Square square) {
    Player player = Player.of(object);
    if (player != null && object.square() != null) {
      events.fire(new Travel.Departing(player, square));
      player.journeyed();
    }
    movement.move(object, square, object);
    if (player != null) {
      events.fire(new Travel.Arrived(player));
    }
    GameObject twin =
        object.square() == square ? square.find(other -> Stacks.canMerge(object, other)) : null;
    if (twin != null) {
      object.add(IntField.NROF, twin.count());
      twin.destroy();
    }
  }
}

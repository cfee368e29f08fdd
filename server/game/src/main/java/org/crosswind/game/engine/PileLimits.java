package org.crosswind.game.engine;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventory;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The limits on how many things a player may carry and a square may hold. A stack is one thing, and
 * what is in a container counts. They refuse only additions, so a pile that is already larger
 * loads, and can be taken apart.
 */
@Internal
public final class PileLimits {
  public static final int MAX_CARRIED = 3000;
  public static final int MAX_ON_SQUARE = 5000;

  /** A distance, in squares, that no missile exceeds. */
  private static final int LONGEST_FLIGHT = 50;

  /**
   * The count of the pile that a player last added to, so that moving a thousand things does not
   * count it a thousand times.
   */
  public static final class Tally {
    private @Nullable Place pile;
    private int revision;
    private int count;
    private int expected;
    private boolean exact;

    private Tally() {}

    /** Counts an item that has been added, whether or not it joined a stack. */
    public void confirm() {
      count += expected;
      exact = false;
      revision = revisionOf(requireNonNull(pile));
    }
  }

  private PileLimits() {}

  /**
   * Refuses unless the place has room for so many of the stack.
   *
   * @param mover the player who moves it
   */
  public static Tally requireRoom(GameObject mover, Place place, GameObject stack, int amount) {
    Place pile = pileOf(place);
    Place from = stack.place();
    boolean rearranged = from != null && pileOf(from) == pile && amount >= stack.count();
    int added = rearranged ? 0 : sizeOf(stack);
    Tally tally = mover.role(Tally.class, Tally::new);
    if (tally.pile != pile
        || tally.revision != revisionOf(pile)
        || (!tally.exact && added > 0 && tally.count + added > limitOf(pile))) {
      tally.pile = pile;
      tally.revision = revisionOf(pile);
      tally.count = count(pile);
      tally.exact = true;
    }
    if (added > 0 && tally.count + added > limitOf(pile)) {
      throw refusal(pile);
    }
    tally.expected = added;
    return tally;
  }

  /** Refuses unless the place has room for one more thing. */
  public static void requireRoom(Place place) {
    if (isFull(place)) {
      throw refusal(pileOf(place));
    }
  }

  /** Refuses if taking one from the stack would make one thing too many where it lies. */
  public static void requireRoomToSplit(GameObject stack) {
    Place place = stack.place();
    if (stack.count() > 1 && place != null) {
      requireRoom(place);
    }
  }

  /** Refuses if something thrown or shot that way could come down on a full square. */
  public static void requireRoomAlong(Square from, Direction direction) {
    Square square = from;
    for (int i = 0; i <= LONGEST_FLIGHT && square != null; i++) {
      requireRoom(square);
      square =
          direction == Direction.STAY || square.barredMoves() == Moves.ALL
              ? null
              : square.next(direction);
    }
  }

  public static boolean isFull(Place place) {
    Place pile = pileOf(place);
    return count(pile) >= limitOf(pile);
  }

  private static Refusal refusal(Place pile) {
    return new Refusal(
        pile instanceof Square
            ? "There is no room: a square holds at most " + MAX_ON_SQUARE + " separate things."
            : "You can carry at most " + MAX_CARRIED + " separate things.");
  }

  /** The player's inventory or the square that the place is part of. */
  private static Place pileOf(Place place) {
    Place pile = place;
    while (pile instanceof Inventory inventory
        && inventory.holder().type() != ObjectType.PLAYER
        && inventory.holder().place() != null) {
      pile = requireNonNull(inventory.holder().place());
    }
    return pile;
  }

  private static int limitOf(Place pile) {
    return pile instanceof Square ? MAX_ON_SQUARE : MAX_CARRIED;
  }

  private static int revisionOf(Place pile) {
    return pile instanceof Square square ? square.revision() : ((Inventory) pile).revision();
  }

  private static int count(Place pile) {
    int count = 0;
    for (GameObject thing = pile.bottom(); thing != null; thing = thing.above()) {
      count += sizeOf(thing);
    }
    return count;
  }

  /** Skills, spells and other invisible objects do not count. */
  private static int sizeOf(GameObject thing) {
    if (thing.isInvisible() || thing.type() == ObjectType.PLAYER) {
      return 0;
    }
    return thing.firstItem() == null ? 1 : 1 + count(thing.inventory());
  }
}

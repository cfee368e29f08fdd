package org.crosswind.game.shops;

import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The area of a shop: the squares that can be walked to from some square without crossing a shop
 * mat. Doors and gates count as open.
 */
record ShopArea(Set<Square> squares) {
  static ShopArea around(Square start) {
    var reached = new LinkedHashSet<>(List.of(start));
    var frontier = new ArrayDeque<>(reached);
    for (Square square = frontier.poll(); square != null; square = frontier.poll()) {
      for (Square next : Neighbourhood.adjacent(square)) {
        if (next.map() == start.map() && !reached.contains(next) && !isMat(next) && !isWall(next)) {
          reached.add(next);
          frontier.add(next);
        }
      }
    }
    return new ShopArea(reached);
  }

  /** The nearest square with a shop floor or unpaid goods; null if the area is not a shop. */
  @Nullable Square shelf() {
    return squares.stream()
        .filter(
            square ->
                !isMat(square)
                    && (isShopFloor(square) || square.find(item -> item.is(Flag.UNPAID)) != null))
        .findFirst()
        .orElse(null);
  }

  /** A square next to a mat, on the side where the shop is. */
  static @Nullable Square shelfBeside(Square mat) {
    return Neighbourhood.adjacent(mat).stream()
        .filter(square -> !isMat(square) && !isWall(square) && around(square).shelf() != null)
        .findFirst()
        .orElse(null);
  }

  /** Whether a shop buys what is dropped here. */
  static boolean isShopFloor(Square square) {
    return square.findLandmark(object -> object.type() == ObjectType.SHOP_FLOOR) != null;
  }

  static boolean isMat(Square square) {
    return square.find(ObjectType.SHOP_MAT) != null;
  }

  private static boolean isWall(Square square) {
    return square.blocks(Moves.WALK)
        && square.find(
                object ->
                    switch (object.type()) {
                      case DOOR, LOCKED_DOOR, GATE, TIMED_GATE, CHECK_INV -> true;
                      default -> false;
                    })
            == null;
  }
}

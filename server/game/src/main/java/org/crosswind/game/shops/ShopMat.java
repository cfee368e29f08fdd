package org.crosswind.game.shops;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;

/**
 * The shop mat, which is a shop's door. It charges for unpaid goods, and sends whoever may pass to
 * another mat nearby.
 */
public final class ShopMat implements Behaviour {
  private final Till till;
  private final Teleports teleports;
  private final Movement movement;
  private final Dice dice;

  /**
   * The objects that a mat is moving now. If one lands on another mat, that must not send it back.
   */
  private final Set<GameObject> passing = new HashSet<>();

  public ShopMat(Till till, Teleports teleports, Movement movement, Dice dice) {
    this.dice = dice;
    this.till = till;
    this.teleports = teleports;
    this.movement = movement;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Square mat = self.square();
    if (mat == null || !passing.add(mover)) {
      return;
    }
    try {
      Player player = Player.of(mover);
      if (player == null) {
        moveNonPlayer(self, mat, mover);
      } else if (till.checkOut(player)) {
        letThrough(self, player);
      } else {
        turnBack(self, mat, player);
      }
    } finally {
      passing.remove(mover);
    }
  }

  /** A monster passes, but leaves any unpaid goods. An item is moved off the mat. */
  private void moveNonPlayer(GameObject self, Square mat, GameObject mover) {
    UnpaidGoods.unload(mover, requireNonNullElse(ShopArea.shelfBeside(mat), mat));
    if (mover.is(Flag.NO_PICK)) {
      return;
    }
    if (mover.is(Flag.ALIVE) && !mover.is(Flag.UNPAID)) {
      teleports.toPartner(mover, self);
      return;
    }
    Square shelf = mover.is(Flag.UNPAID) ? ShopArea.shelfBeside(mat) : null;
    Square aside = shelf != null ? shelf : movement.roomBeside(mover, mat);
    if (aside != null) {
      teleports.jump(mover, aside, self);
    }
  }

  private void letThrough(GameObject self, Player player) {
    UnpaidGoods.takeBack(player);
    Square partner = teleports.partnerOf(self);
    if (partner != null) {
      teleports.jump(player.body(), landing(player, partner), self);
    }
    String message = self.get(TextField.MSG);
    if (message != null) {
      player.tell(Tone.APPLIED, message);
    } else if (!ShopArea.isShopFloor(player.square())) {
      player.tell(
          Quotes.REMARK,
          ShopTerms.of(player.square().map()).approval(player.body()) < 1
              ? "The keeper gives you a curt nod."
              : "The keeper bids you good day.");
    }
  }

  private void turnBack(GameObject self, Square mat, Player player) {
    Square behind = mat.next(player.facing().turn(4));
    Square room =
        behind != null && movement.fits(player.body(), behind)
            ? behind
            : movement.roomBeside(player.body(), mat);
    player.orders().setHeading(Direction.STAY);
    if (room != null) {
      movement.move(player.body(), room, self);
    }
  }

  /** Beside the other mat, or if a crowd leaves no room, on it: nobody may be locked in or out. */
  private Square landing(Player player, Square partner) {
    List<Square> free =
        Neighbourhood.adjacent(partner).stream()
            .filter(square -> !ShopArea.isMat(square) && movement.fits(player.body(), square))
            .toList();
    return free.isEmpty() ? partner : dice.pick(free);
  }
}

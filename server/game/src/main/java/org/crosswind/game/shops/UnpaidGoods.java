package org.crosswind.game.shops;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Keeps unpaid goods in their shop. It watches where their bearer is rather than how it got there,
 * so no way of travelling needs to know about shops. Goods may go along to another floor, because
 * many shops have their mats on only one.
 */
public final class UnpaidGoods {
  private static final ImmutableSet<ObjectType> CARRIERS =
      ImmutableSet.of(
          ObjectType.TELEPORTER, ObjectType.HOLE, ObjectType.TRAPDOOR, ObjectType.PLAYER_MOVER);

  /**
   * @param shelf where the goods go back to
   */
  private record Visit(ShopArea area, Square shelf) {}

  private static final class UnpaidState {
    int revision = -1;
    boolean hasUnpaid;
    @Nullable Visit visit;
  }

  private UnpaidGoods() {}

  /** Everything unpaid that the object holds, at any depth. */
  public static List<GameObject> in(GameObject holder) {
    var goods = new ArrayList<GameObject>();
    collect(holder, goods);
    return goods;
  }

  private static void collect(GameObject holder, List<GameObject> goods) {
    for (GameObject item :
        holder.firstItem() == null ? List.<GameObject>of() : holder.inventory().landmarks()) {
      if (!item.isInvisible()) {
        if (item.is(Flag.UNPAID)) {
          goods.add(item);
        }
        collect(item, goods);
      }
    }
  }

  /** Whether it, or anything in it, still belongs to a shop. */
  public static boolean taints(GameObject item) {
    return item.is(Flag.UNPAID) || !in(item).isEmpty();
  }

  /** Takes the goods back if the player has left the shop with them. */
  public static void watch(Player player) {
    UnpaidState state = stateOf(player);
    Square here = player.square();
    Visit visit = state.visit;
    if (!state.hasUnpaid) {
      state.visit = null;
    } else if (visit == null) {
      state.visit = new Visit(ShopArea.around(here), here);
    } else if (!visit.area.squares().contains(here) && !ShopArea.isMat(here)) {
      ShopArea reached = ShopArea.around(here);
      Square shelf = reached.shelf();
      if (shelf == null) {
        takeBack(player);
      } else {
        state.visit = new Visit(reached, shelf);
      }
    }
  }

  /** The same after an exit or a teleport, but not on logging in. */
  public static void onArrived(Player player) {
    if (stateOf(player).visit != null) {
      watch(player);
    }
  }

  /** Puts whatever the player has not paid for back on the shop's floor. */
  public static void takeBack(Player player) {
    UnpaidState state = stateOf(player);
    if (state.hasUnpaid) {
      unload(player.body(), state.visit == null ? player.square() : state.visit.shelf);
      state.visit = null;
      player.tell(Quotes.REMARK, "What you have not paid for stays in the shop.");
    }
  }

  /**
   * Takes away unpaid goods at login. A character has any only if the server crashed while it was
   * shopping.
   */
  public static void onJoined(Player player) {
    if (stateOf(player).hasUnpaid && ShopArea.around(player.square()).shelf() == null) {
      in(player.body()).forEach(GameObject::destroy);
    }
    takeBack(player);
  }

  /**
   * Unpaid goods are not put down where the floor would carry them off, nor hidden in a bag of the
   * player's own.
   */
  public static void onDropping(Player player, GameObject item) {
    watch(player);
    if (taints(item)) {
      Refusal.unless(
          player.square().find(object -> CARRIERS.contains(object.type())) == null,
          "This is no place to leave the shop's goods.");
      Refusal.unless(
          item.is(Flag.UNPAID),
          "Take the shop's goods out of the " + ItemNames.of(item) + " first.");
    }
  }

  static void unload(GameObject holder, Square shelf) {
    for (GameObject item : in(holder)) {
      if (item.isInside(holder)) {
        item.set(Flag.APPLIED, false);
        shelf.add(item);
      }
    }
  }

  private static UnpaidState stateOf(Player player) {
    GameObject body = player.body();
    UnpaidState state = body.role(UnpaidState.class, UnpaidState::new);
    if (state.revision != body.inventory().revision()) {
      state.revision = body.inventory().revision();
      state.hasUnpaid = !in(body).isEmpty();
    }
    return state;
  }
}

package org.crosswind.game.pickup;

import java.util.List;
import java.util.function.ToLongFunction;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemQuery;
import org.crosswind.game.items.Reach;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** Automatic pickup: after each step, picks up what the player's pickup mode or search asks for. */
public final class Gathering {
  private final Hands hands;
  private final Searches searches;
  private final ToLongFunction<GameObject> worth;

  /**
   * @param worth of a whole stack, in silver
   */
  public Gathering(Hands hands, Searches searches, ToLongFunction<GameObject> worth) {
    this.searches = searches;
    this.hands = hands;
    this.worth = worth;
  }

  /** Ends the search and stops picking up. Kinds that were switched on are only inhibited. */
  public void stop(Player player) {
    searches.set(player, null);
    PickupMode mode = PickupMode.of(player);
    (mode.isFlagged() ? mode.with(PickupFlag.INHIBIT, true) : new PickupMode(0)).saveFor(player);
  }

  public void gather(Player player) {
    PickupMode mode = PickupMode.of(player);
    ItemQuery query = Searches.of(player);
    if ((mode.bits() == 0 && query == null) || Hands.isAloft(player.body())) {
      return;
    }
    List<GameObject> loose = Reach.underfoot(player).stream().filter(Hands::isPortable).toList();
    if (query == null && !loose.isEmpty() && mode.stopsRunning()) {
      player.orders().setHeading(Direction.STAY);
    }
    List<ItemQuery.Match> wanted =
        query != null
            ? query.all(loose)
            : loose.stream()
                .filter(item -> wants(player, mode, item))
                .limit(mode.takesOnlyOne() ? 1 : loose.size())
                .map(item -> new ItemQuery.Match(item, 0, 1))
                .toList();
    if (!wanted.isEmpty()) {
      ItemQuery.forEach(player, wanted, match -> hands.take(player, match.item(), match.count()));
    }
  }

  private boolean wants(Player player, PickupMode mode, GameObject item) {
    long density =
        (long)
            (100.0 * (double) worth.applyAsLong(item) / item.get(IntField.WEIGHT) / item.count());
    if (mode.has(PickupFlag.DEBUG)) {
      player.tell(
          Tone.INFO,
          ItemNames.of(item) + ": " + item.type().title() + ", " + density + " silver per 100 g.");
    }
    return mode.wants(item, density);
  }
}

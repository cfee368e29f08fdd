package org.crosswind.game.masters;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;

/** Looks after the players who are on a map that has been reset. */
public final class Stranded {
  private Stranded() {}

  /**
   * Takes such a player to the same square of the new map, or else to bed. Any other is left alone.
   */
  public static void bringBack(Player player, Travel travel, Runnable onArrival) {
    if (!player.body().isInPlay()) {
      List<Destination> choices =
          Stream.of(Destination.of(player.square()), player.bed())
              .filter(Objects::nonNull)
              .toList();
      travel.send(
          player,
          travel.prepareAny(choices),
          "This map was reset, and did not come back.",
          onArrival);
    }
  }
}

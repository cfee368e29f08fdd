package org.crosswind.game.items;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crosswind.content.Internal;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Picks up, drops or otherwise handles many items, over several ticks if the player's budget of
 * time runs out. What is left is given up if the player is moved meanwhile, and a thing that has
 * been moved is passed over.
 */
@Internal
public final class Batch {
  private final Player player;
  private final @Nullable Place standing;
  private final @Nullable GameObject open;
  private boolean deferred;

  private Batch(Player player) {
    this.player = player;
    standing = player.body().place();
    open = player.openContainer();
  }

  /** Acts on each thing, and stops at the first refusal, which it passes on. */
  public static void run(Player player, List<GameObject> things, Consumer<GameObject> action) {
    run(player, things, thing -> thing, action);
  }

  static <T> void run(
      Player player, List<T> jobs, Function<T, GameObject> thingOf, Consumer<T> action) {
    var batch = new Batch(player);
    player
        .orders()
        .inSteps(
            jobs.stream()
                .map(job -> batch.step(thingOf.apply(job), () -> action.accept(job)))
                .toList());
    batch.deferred = true;
  }

  private Runnable step(GameObject thing, Runnable action) {
    Place place = thing.place();
    Square location = thing.location();
    return () -> {
      if (!thing.isDestroyed()
          && thing.place() == place
          && (!deferred || (isAsBefore() && thing.location() == location))) {
        action.run();
      }
    };
  }

  private boolean isAsBefore() {
    return player.body().place() == standing && player.openContainer() == open;
  }
}

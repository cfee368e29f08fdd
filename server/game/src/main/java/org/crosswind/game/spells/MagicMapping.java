package org.crosswind.game.spells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/**
 * The magic mapping spell, which charts all that can be reached from near the caster without
 * passing through anything opaque.
 */
public record MagicMapping(Conjuring conjuring) implements Working {
  private static final int REACH = 24;

  /** Walls this near hide nothing. */
  private static final int SEE_THROUGH_RANGE = 3;

  /** A square of a chart, so far from the caster. */
  public record Plot(Offset offset, Face face, boolean wall) {}

  private static final class Unsent {
    List<Plot> chart = List.of();
  }

  /** The chart that the player has made since this was last asked; empty if none. */
  public static List<Plot> take(Player player) {
    Unsent unsent = player.body().role(Unsent.class);
    if (unsent == null) {
      return List.of();
    }
    List<Plot> chart = unsent.chart;
    unsent.chart = List.of();
    return chart;
  }

  @Override
  public void work(Cast cast) {
    Player player = cast.onlyPlayer();
    var chart = new ArrayList<Plot>();
    var seen = new HashSet<>(Set.of(new Offset(0, 0)));
    var open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Offset at = open.remove();
      Square square = player.square().relative(at.dx(), at.dy());
      if (square == null) {
        continue;
      }
      GameObject top =
          square.find(
              thing ->
                  !thing.isInvisible()
                      && !thing.face().isBlank()
                      && thing.type() != ObjectType.PLAYER);
      chart.add(new Plot(at, top == null ? Face.BLANK : top.face(), square.blocksView()));
      for (Direction direction : Direction.COMPASS) {
        var next = new Offset(at.dx() + direction.dx(), at.dy() + direction.dy());
        if (next.steps() <= (square.blocksView() ? SEE_THROUGH_RANGE : REACH) && seen.add(next)) {
          open.add(next);
        }
      }
    }
    player.body().role(Unsent.class, Unsent::new).chart = chart;
    conjuring.show(cast.product(), player.square());
  }
}

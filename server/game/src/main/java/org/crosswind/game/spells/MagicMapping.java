package org.crosswind.game.spells;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/**
 * The magic mapping spell, which charts all that can be reached from near the caster without
 * passing through anything opaque.
 */
public record MagicMapping(Conjuring conjuring) implements Working {
  private static final int REACH = 24;

  /** The squares that no wall hides: three to the north and west, and two to the south and east. */
  private static final ImmutableList<Offset> NEAR =
      Neighbourhood.offsets(3).stream()
          .filter(at -> at.dx() < 3 && at.dy() < 3)
          .collect(ImmutableList.toImmutableList());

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
    var seen = new HashSet<>(NEAR);
    var open = new ArrayDeque<>(NEAR);
    while (!open.isEmpty()) {
      Offset at = open.remove();
      Square square = player.square().relative(at.dx(), at.dy());
      if (square == null) {
        continue;
      }
      chart.add(new Plot(at, lowestFace(square), square.blocksView()));
      for (Direction direction : Direction.COMPASS) {
        var next = new Offset(at.dx() + direction.dx(), at.dy() + direction.dy());
        if (!square.blocksView() && next.steps() <= REACH && seen.add(next)) {
          open.add(next);
        }
      }
    }
    player.body().role(Unsent.class, Unsent::new).chart = chart;
    conjuring.show(cast.product(), player.square());
  }

  /** The chart shows the floor, and what stands on a square only if it has none. */
  private static Face lowestFace(Square square) {
    GameObject floor = square.floor();
    if (floor != null && isDrawn(floor)) {
      return floor.face();
    }
    List<GameObject> drawn =
        PileSurface.of(square, PileSurface.SPELL_DEPTH).stream()
            .filter(MagicMapping::isDrawn)
            .toList();
    return Streams.findLast(drawn.stream().filter(thing -> thing.is(Flag.IS_FLOOR)))
        .or(() -> drawn.stream().findFirst())
        .map(GameObject::face)
        .orElse(Face.BLANK);
  }

  private static boolean isDrawn(GameObject thing) {
    return !thing.isInvisible() && !thing.face().isBlank();
  }
}

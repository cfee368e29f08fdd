package org.crosswind.game.spells;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The dimension door spell, a jump in a straight line as far as it goes, or so many squares as the
 * caster says. Solid walls and ground without magic end it.
 */
public record DimensionDoor(Movement movement) implements Working {
  private static final int DAZED_TICKS = 5;

  @Override
  public void work(Cast cast) {
    Player player = cast.onlyPlayer();
    GameObject body = player.body();
    SpellTargets.requireDirection(cast);
    SpellTargets.requireOnFoot(player, Cast.FAILURE);
    List<Square> way =
        SpellTargets.line(
            cast,
            cast.direction(),
            cast.range(),
            square ->
                Ground.stopsSpells(square)
                    || (square.blocksView() && SpellTargets.blocks(square, body)));
    if (!cast.words().isEmpty()) {
      int steps =
          Needs.present(
              Ints.tryParse(cast.words()), Cast.ERROR, "Give the distance as a number of squares.");
      Refusal.unless(steps >= 1 && steps <= cast.range(), Cast.ERROR, "You cannot jump that far.");
      Refusal.unless(steps <= way.size(), "You cannot jump that far that way.");
      way = List.of(way.get(steps - 1));
    }
    Square landing =
        Lists.reverse(way).stream()
            .filter(square -> !square.hasLiving() && !SpellTargets.blocks(square, body))
            .findFirst()
            .orElseThrow(() -> new Refusal("There is nowhere to come out that way."));
    player.journeyed();
    movement.move(body, landing, body);
    body.setSpeedLeft(-DAZED_TICKS * body.speed());
  }
}

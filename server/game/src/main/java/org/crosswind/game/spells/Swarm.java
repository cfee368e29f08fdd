package org.crosswind.game.spells;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A swarm spell, such as meteor swarm, which fires its other_arch, a bullet or missile spell, once
 * a turn from scattered squares, for as long as the caster stands still.
 */
public record Swarm(Conjuring conjuring, Bullet bullets, MagicMissile missiles, Dice dice)
    implements Working, ActiveBehaviour {
  private static final ImmutableList<Integer> STRAIGHT_SCATTER =
      ImmutableList.of(-3, -2, -1, 0, 0, 0, 1, 2, 3);
  private static final ImmutableList<Integer> SLANTED_SCATTER =
      ImmutableList.of(-3, -2, -2, -1, 0, 0, 1, 2, 2, 3);
  private static final int MOST_DICE = 1000;

  private record Shots(Cast shot) {}

  @Override
  public void work(Cast cast) {
    GameObject shot = conjuring.create(cast.product());
    SpellKind kind = SpellKind.of(shot);
    Refusal.unless(
        shot.type() == ObjectType.SPELL
            && (kind == SpellKind.BULLET || kind == SpellKind.MAGIC_MISSILE),
        "A swarm can only be of bullets or magic missiles, and " + shot.name() + " is neither.");
    GameObject swarm = conjuring.make(cast, StockName.SWARM.id());
    swarm.set(IntField.LEVEL, cast.level());
    swarm.set(IntField.ATTACKTYPE, shot.get(IntField.ATTACKTYPE));
    conjuring.dedicate(swarm, cast.caster());
    swarm.set(
        IntField.DURATION,
        (long) cast.durationBonus()
            + dice.roll(Math.min(MOST_DICE, cast.spell().get(IntField.DURATION)), 3));
    swarm.role(
        Shots.class, () -> new Shots(new Cast(cast.caster(), swarm, shot, cast.direction())));
    cast.origin().addApart(swarm);
  }

  @Override
  public void onTurn(GameObject swarm) {
    Shots shots = swarm.role(Shots.class);
    Square here = swarm.square();
    if (shots == null
        || here == null
        || swarm.get(IntField.DURATION) <= 0
        || shots.shot.caster().location() != here) {
      swarm.destroy();
      return;
    }
    swarm.add(IntField.DURATION, -1);
    Cast shot = shots.shot;
    Direction aim =
        shot.direction() == Direction.STAY ? dice.pick(Direction.COMPASS) : shot.direction();
    // The last shot is not scattered.
    int scatter =
        swarm.get(IntField.DURATION) == 0
            ? 0
            : dice.pick(aim.dx() == 0 || aim.dy() == 0 ? STRAIGHT_SCATTER : SLANTED_SCATTER);
    Square first = here.next(aim.turn(scatter));
    Square behind = first == null ? null : first.next(aim.opposite());
    var aimed = new Cast(shot.caster(), swarm, shot.spell(), aim);
    try {
      if (first != null && SpellKind.of(shot.spell()) == SpellKind.BULLET) {
        bullets.launch(aimed, first);
      } else if (behind != null) {
        missiles.launch(aimed, behind);
      }
    } catch (Refusal walled) {
      // A shot that starts in a wall is lost, and the rest go on.
    }
  }
}

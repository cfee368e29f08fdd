package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.monsters.Kit;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Puts the creatures of summoning spells on the map. They are worth no experience, and leave
 * nothing behind.
 */
public record Summoning(Conjuring conjuring, Movement movement, Treasures treasures, Kit kit) {
  private static final int GEAR_DIFFICULTY = 6;

  GameObject create(Cast cast, @Nullable String archetype) {
    GameObject creature = conjuring.make(cast, archetype);
    creature.set(LongField.EXP, 0);
    creature.set(Flag.SLEEP, false);
    if (creature.get(IntField.MOVE_TYPE) == 0) {
      creature.set(IntField.MOVE_TYPE, Moves.WALK);
    }
    treasures.stock(creature, Generation.at(GEAR_DIFFICULTY, Generation.Option.STARTING_GEAR));
    creature.contents().forEach(item -> item.set(Flag.NO_DROP, true));
    return creature;
  }

  /**
   * The square that way from the caster, or with no direction any near it; null if the creature
   * does not fit.
   */
  @Nullable Square room(Cast cast, GameObject creature, Direction direction) {
    if (direction == Direction.STAY) {
      return movement.roomNear(creature, cast.origin());
    }
    // A large creature's first square is its north-west corner, so it starts further off to the
    // north and west.
    int width = creature.archetype().parts().stream().mapToInt(Archetype.Part::dx).max().orElse(0);
    int height = creature.archetype().parts().stream().mapToInt(Archetype.Part::dy).max().orElse(0);
    Square square =
        cast.origin()
            .relative(
                direction.dx() < 0 ? -1 - width : direction.dx(),
                direction.dy() < 0 ? -1 - height : direction.dy());
    return square != null && movement.fits(creature, square) ? square : null;
  }

  Square requireRoom(Cast cast, GameObject creature) {
    return Needs.present(
        room(cast, creature, cast.direction()),
        "There is no room for " + creature.name() + " there.");
  }

  void deliver(GameObject creature, Square square) {
    creature.setSpeedLeft(-1);
    if (conjuring.place(creature, square) && creature.is(Flag.MONSTER)) {
      kit.outfit(creature);
    }
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Inscription;
import org.crosswind.game.magic.Working;
import org.crosswind.world.GameObject;

/**
 * The marking rune spell, which leaves the caster's words on the ground for whoever walks there.
 */
public record MakeMark(Conjuring conjuring) implements Working {
  private static final int LONGEST = 1000;

  /** Whoever walks there is told them all. */
  private static final int MOST_ON_SQUARE = 50;

  @Override
  public void work(Cast cast) {
    Refusal.unless(
        !cast.words().isEmpty(),
        Cast.ERROR,
        "Say what to write: cast " + cast.spell().name() + " TEXT.");
    String text = Inscription.fitToWrite(cast.words(), LONGEST);
    GameObject mark = conjuring.create(cast.product());
    Refusal.unless(
        cast.origin().objects().stream()
                .filter(other -> other.archetype() == mark.archetype())
                .count()
            < MOST_ON_SQUARE,
        Cast.ERROR,
        "There is no room: a square holds at most " + MOST_ON_SQUARE + " marks.");
    mark.set(TextField.RACE, cast.caster().name());
    mark.set(TextField.MSG, text);
    cast.origin().addAboveFloor(mark);
  }
}

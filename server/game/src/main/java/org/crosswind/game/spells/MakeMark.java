package org.crosswind.game.spells;

import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Inscription;
import org.crosswind.game.magic.Working;
import org.crosswind.world.GameObject;

/** Leaves the caster's words on the ground, for whoever walks there. */
public record MakeMark(Conjuring conjuring) implements Working {
  private static final int LONGEST = 1000;

  @Override
  public void work(Cast cast) {
    Refusal.unless(
        !cast.words().isEmpty(), "Say what to write: cast " + cast.spell().name() + " TEXT.");
    String text = Inscription.fitToWrite(cast.words(), LONGEST);
    GameObject mark = conjuring.create(cast.product());
    mark.set(TextField.RACE, cast.caster().name());
    mark.set(TextField.MSG, text);
    cast.origin().addAboveFloor(mark);
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Working;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Creatures;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The probe spell, which describes the first creature in line, or with no direction the caster, and
 * shows its health bar.
 */
public record Probe(Conjuring conjuring) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject caster = cast.caster();
    if (cast.direction() == Direction.STAY) {
      describe(cast, caster);
      return;
    }
    for (Square square :
        SpellTargets.line(cast, cast.direction(), cast.range() - 1, any -> false)) {
      Refusal.unless(
          Ground.exempts(caster) || !Ground.stopsSpells(square),
          "Something that way smothers magic.");
      GameObject subject =
          square.hasLiving()
              ? square.find(
                  other -> other.head().is(Flag.ALIVE) && Creatures.isPlayerOrMonster(other.head()))
              : null;
      if (subject != null) {
        cast.tell("You sense " + subject.head().name() + ".");
        describe(cast, subject.head());
        return;
      }
    }
    cast.tell(Cast.FAILURE, "You sense nobody that way.");
  }

  private void describe(Cast cast, GameObject subject) {
    HealthBar.show(subject, cast.level(), conjuring);
    cast.tell(
        Tone.EXAMINE,
        "It has "
            + subject.get(IntField.HP)
            + " of "
            + subject.get(IntField.MAXHP)
            + " hit points. "
            + CreatureTraits.of(subject)
            + "\n"
            + CreatureTraits.condition(subject, cast.caster()));
  }
}

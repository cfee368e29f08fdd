package org.crosswind.game.spells;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;

/**
 * The wonder spell, which one time in four is a cone of its other_arch, and otherwise a spell from
 * its randomitems.
 */
public record Wonder(Cone cone, Workings workings, Treasures treasures, Dice dice)
    implements Working {
  @Override
  public void work(Cast cast) {
    GameObject spell =
        dice.oneIn(4)
            ? null
            : treasures
                .roll(
                    cast.spell().get(TextField.RANDOMITEMS),
                    cast.spell(),
                    Generation.at(cast.source().get(IntField.LEVEL)))
                .stream()
                .filter(
                    drawn ->
                        drawn.type() == ObjectType.SPELL && SpellKind.of(drawn) != SpellKind.WONDER)
                .findFirst()
                .orElse(null);
    if (spell == null) {
      cone.work(cast);
    } else {
      workings.of(spell).work(cast.with(spell));
    }
  }
}

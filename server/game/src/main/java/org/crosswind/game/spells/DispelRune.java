package org.crosswind.game.spells;

import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.traps.TrapLore;
import org.crosswind.game.traps.TrapTerms;
import org.crosswind.world.GameObject;

/**
 * The disarm spell, which tries at no risk to disarm a rune or trap on the square aimed at, or in
 * something there. It also rubs out a marking rune.
 */
public record DispelRune(TrapLore lore) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject mark =
        cast.ahead()
            .find(
                other ->
                    other.type() == ObjectType.SIGN
                        && StockName.MARKING_RUNE.is(other.archetype()));
    if (mark != null) {
      mark.destroy();
      cast.tell("You rub out the marking rune.");
      return;
    }
    GameObject trap =
        cast.ahead().objects().stream()
            .flatMap(thing -> Stream.concat(Stream.of(thing), thing.contents().stream()))
            .filter(TrapTerms::isTrap)
            .findFirst()
            .orElseThrow(() -> new Refusal("There is no trap there."));
    lore.disarm(cast.caster(), trap, cast.level(), false);
  }
}

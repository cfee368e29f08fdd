package org.crosswind.game.spells;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.util.function.Consumer;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Expiry;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stats.Figures;
import org.crosswind.world.GameObject;

/**
 * Puts into a creature the force objects of protection, bless and curse spells. Spells of one race
 * do not add up, and casting one again prolongs it only if it has no race other than its name.
 */
public record Forces(Conjuring conjuring, Sensations sensations, Figures figures) {
  private static final int CHANGE_ABILITY = 2;
  private static final int TURNS_PER_STEP = 50;

  void give(Cast cast, GameObject target, Consumer<GameObject> setFields) {
    boolean fresh =
        give(
            cast,
            target,
            Ints.saturatedCast(
                cast.spell().get(IntField.DURATION) + (long) TURNS_PER_STEP * cast.durationBonus()),
            setFields);
    if (fresh || SpellKind.of(cast.spell()) == SpellKind.CHANGE_ABILITY) {
      conjuring.show(cast.product(), target.location());
    }
  }

  /** Returns false if the target had the force already. */
  boolean give(Cast cast, GameObject target, int duration, Consumer<GameObject> setFields) {
    String spell = cast.spell().name();
    String family = requireNonNullElse(cast.spell().get(TextField.RACE), spell);
    GameObject old =
        target
            .inventory()
            .find(
                item ->
                    item.type() == ObjectType.FORCE
                        && item.get(IntField.SUBTYPE) == CHANGE_ABILITY
                        && item.name().equals(family));
    if (old != null) {
      Refusal.unless(
          family.equals(spell),
          Cast.ERROR,
          "You cannot cast " + spell + " until the " + old.pluralName() + " wears off.");
      if (duration > old.get(IntField.DURATION)) {
        cast.tell("You renew the " + spell + ".");
      } else {
        cast.tell(Cast.FAILURE, "The " + spell + " will last no longer for that.");
      }
      old.set(IntField.DURATION, Math.max(duration, old.get(IntField.DURATION)));
      return false;
    }
    GameObject force =
        conjuring
            .force()
            .named(family, spell)
            .subtype(CHANGE_ABILITY)
            .applied()
            .lasting(duration, 1)
            .build();
    Expiry.warnAt(force, Math.max(1, duration / 5), duration / 25);

    force.setSpeedLeft(-1);

    force.set(IntField.AC, cast.spell().get(IntField.AC));
    force.set(IntField.WC, cast.spell().get(IntField.WC));
    setFields.accept(force);
    sensations.during(target, () -> target.inventory().addApart(force));
    figures.refresh(target);
    return true;
  }
}

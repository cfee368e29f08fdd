package org.crosswind.game.spells;

import java.util.Comparator;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.world.GameObject;

/**
 * The create food spell, which makes the spell's food, and fifty more for each step of duration, of
 * what the caster names or else of the richest dish that it is enough for.
 */
public record CreateFood(Conjuring conjuring, Content content) implements Working {
  @Override
  public void work(Cast cast) {
    long nourishment = cast.spell().get(IntField.FOOD) + 50L * cast.durationBonus();
    List<Archetype> menu =
        content.archetypes().all().stream()
            .filter(dish -> dish.type() == ObjectType.FOOD || dish.type() == ObjectType.DRINK)
            .filter(
                dish ->
                    dish.get(IntField.FOOD) > 0
                        && dish.get(IntField.FOOD) <= nourishment
                        && !dish.isInvisible()
                        && !dish.is(Flag.NO_PICK))
            .toList();
    Archetype dish =
        menu.stream()
            .filter(named -> named.name().equalsIgnoreCase(cast.words()))
            .findFirst()
            .or(() -> menu.stream().max(Comparator.comparingInt(any -> any.get(IntField.FOOD))))
            .orElseThrow(() -> new Refusal("You cannot make even a crumb."));
    GameObject food = conjuring.create(dish.id());
    food.set(IntField.NROF, nourishment / dish.get(IntField.FOOD));
    food.set(IntField.VALUE, 0);
    conjuring.produce(cast, food);
  }
}

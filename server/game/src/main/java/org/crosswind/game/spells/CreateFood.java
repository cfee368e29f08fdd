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
 * what the caster names or else of the richest dish that it is enough for. It makes at least one of
 * a named food, however rich.
 */
public record CreateFood(Conjuring conjuring, Content content) implements Working {
  @Override
  public void work(Cast cast) {
    long foodValue = cast.spell().get(IntField.FOOD) + 50L * cast.durationBonus();
    List<Archetype> candidates =
        content.archetypes().all().stream()
            .filter(kind -> kind.type() == ObjectType.FOOD || kind.type() == ObjectType.DRINK)
            .filter(
                kind ->
                    kind.get(IntField.FOOD) > 0 && !kind.isInvisible() && !kind.is(Flag.NO_PICK))
            .toList();
    Archetype kind =
        candidates.stream()
            .filter(named -> named.name().equalsIgnoreCase(cast.words()))
            .findFirst()
            .or(
                () ->
                    candidates.stream()
                        .filter(any -> any.get(IntField.FOOD) <= foodValue)
                        .max(Comparator.comparingInt(any -> any.get(IntField.FOOD))))
            .orElseThrow(() -> new Refusal("You cannot make even a crumb."));
    GameObject food = conjuring.create(kind.id());
    food.set(IntField.NROF, Math.max(1, foodValue / kind.get(IntField.FOOD)));
    food.set(IntField.VALUE, 0);
    conjuring.produce(cast, food);
  }
}

package org.crosswind.game.consumables;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.races.DragonDiet;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.vitality.Metabolism;

/** Installs food, drink and potions. */
@Internal
public final class ConsumablesFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var sensations = setup.get(Sensations.class);
    var afflictions = setup.get(Afflictions.class);
    var harm = setup.get(Harm.class);
    var leftovers = new Leftovers(setup.objects, setup.sounds);

    var desperation = new Desperation(setup.get(Applying.class));
    setup.behaviours.add(
        new Meals(leftovers, setup.get(DragonDiet.class), sensations, afflictions, harm),
        ObjectType.FOOD,
        ObjectType.DRINK,
        ObjectType.FLESH);
    setup.behaviours.add(new BadFood(leftovers, harm), ObjectType.POISON);
    setup.behaviours.add(
        new Potions(
            leftovers,
            new Elixirs(afflictions),
            sensations,
            setup.get(Identification.class),
            harm,
            setup.get(Fortune.class),
            setup.events),
        ObjectType.POTION);
    setup.events.on(Metabolism.Starving.class, starving -> desperation.feed(starving.player()));
  }
}

package org.crosswind.game.building;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Examining;

/** Installs the builder's tools and materials. */
@Internal
public final class BuildingFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var ranges = setup.get(Ranges.class);
    setup.behaviours.passive(ObjectType.MATERIAL);
    ranges.add(
        Ranges.Slot.BUILDER,
        new BuilderRange(
            new Masonry(setup.objects), new Fittings(setup.objects, setup.dice), setup.objects));
    setup.events.on(
        Examining.Examined.class, examined -> Fittings.recall(examined.player(), examined.item()));
  }
}

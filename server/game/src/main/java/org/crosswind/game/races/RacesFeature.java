package org.crosswind.game.races;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.stats.Experience;

/** Installs what is special to dragons: their diet and their growth. */
@Internal
public final class RacesFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.share(new DragonDiet(setup.dice, setup.config.experience()));
    var growth = new DragonGrowth(setup.content.treasures(), setup.objects);
    setup.behaviours.add(growth, ObjectType.DRAGON_FOCUS);
    setup.events.on(Experience.LevelChanged.class, growth::onLevel);
    setup.commands.add(new ResistancesCommand());
  }
}

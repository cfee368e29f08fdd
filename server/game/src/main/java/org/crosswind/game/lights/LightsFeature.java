package org.crosswind.game.lights;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.ItemSaves;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;

/** Installs lamps, torches and lighters. */
@Internal
public final class LightsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var lamps = new Lamps(setup.objects);
    setup.behaviours.add(lamps, ObjectType.LAMP);
    setup.behaviours.add(
        new Kindling(lamps, setup.get(ItemSaves.class), setup.objects),
        ObjectType.LIGHTER,
        ObjectType.LIGHTABLE);
  }
}

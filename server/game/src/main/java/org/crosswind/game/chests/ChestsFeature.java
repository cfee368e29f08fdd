package org.crosswind.game.chests;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.traps.Traps;

/** Installs treasure chests and mimics. */
@Internal
public final class ChestsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var movement = setup.get(Movement.class);
    setup.behaviours.add(new Chest(setup.get(Traps.class), movement), ObjectType.TREASURE);
    setup.behaviours.add(new Mimic(setup.content.faces(), movement), ObjectType.MIMIC);
  }
}

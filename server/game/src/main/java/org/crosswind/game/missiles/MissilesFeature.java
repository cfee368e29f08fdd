package org.crosswind.game.missiles;

import org.crosswind.content.Internal;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.PreferenceCommand;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;

/** Installs bows, arrows and thrown things. */
@Internal
public final class MissilesFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var ranges = setup.get(Ranges.class);
    var remains = setup.get(Remains.class);
    StatBonuses bonuses = setup.config.bonuses();
    var flight =
        new Flight(
            setup.get(Melee.class),
            remains,
            setup.get(Movement.class),
            setup.get(Animator.class),
            setup.behaviours,
            setup.dice,
            setup.events);
    var archery = setup.share(new Archery(flight, setup.objects, bonuses, setup.sounds));
    setup.share(new Throws(flight, remains, setup.objects, bonuses, setup.events));
    setup.behaviours.add(flight, ObjectType.ARROW, ObjectType.THROWN_OBJECT);
    ranges.add(
        Ranges.Slot.BOW, new BowRange(archery, bonuses, setup.get(Gestures.class), setup.dice));
    setup.commands.add(
        new PreferenceCommand(
            BowMode.CHOICE,
            "Sets how you shoot: one arrow, three side by side, three fanned out, always in one direction, or slowly with the arrow that suits the target best."));
  }
}

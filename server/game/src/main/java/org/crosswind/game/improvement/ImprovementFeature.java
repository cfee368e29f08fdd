package org.crosswind.game.improvement;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Worthiness;

/** Installs the scrolls that improve weapons and armour. */
@Internal
public final class ImprovementFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var worthiness = setup.get(Worthiness.class);
    var equipment = setup.get(Equipment.class);
    setup.behaviours.add(
        new ArmourImprover(setup.objects, worthiness, equipment, setup.settings),
        ObjectType.ARMOUR_IMPROVER);
    setup.behaviours.add(
        new WeaponImprover(setup.objects, worthiness, equipment), ObjectType.WEAPON_IMPROVER);
  }
}

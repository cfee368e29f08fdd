package org.crosswind.game.traps;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.TrapDisturbed;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.mechanisms.Doors;
import org.crosswind.game.stats.Fortune;

/** Installs runes and traps. */
@Internal
public final class TrapsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var traps =
        setup.share(
            new Traps(
                setup.objects,
                setup.get(Connections.class),
                setup.get(Harm.class),
                setup.get(Diseases.class),
                setup.events,
                setup.dice));
    setup.share(new TrapLore(traps, setup.get(Fortune.class)));
    setup.behaviours.add(traps, ObjectType.RUNE, ObjectType.TRAP);
    setup.events.on(
        Doors.Unlocking.class,
        unlocking -> traps.springInside(unlocking.door(), unlocking.opener()));
    setup.events.on(
        TrapDisturbed.class, disturbed -> traps.spring(disturbed.trap(), disturbed.by()));
  }
}

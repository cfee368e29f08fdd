package org.crosswind.game.vitality;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Expiry;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.stats.PlayTime;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.turns.PlayerTurns;

/** Installs hunger, healing and whatever else works on a body or an object over time. */
@Internal
public final class VitalityFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var movement = setup.get(Movement.class);
    var remains = setup.get(Remains.class);
    var afflictions = setup.get(Afflictions.class);
    var harm = setup.get(Harm.class);
    setup.share(new Metamorphosis(setup.objects, movement, remains));
    var ranges = setup.get(Ranges.class);
    var metabolism =
        new Metabolism(
            setup.get(PlayerStats.class),
            setup.get(PlayerDeath.class),
            setup.dice,
            setup.events,
            player -> ranges.isReady(player, Ranges.Slot.GOLEM));
    var composure = new Composure(movement, setup.get(Walking.class), setup.dice);
    setup.events.on(
        PlayerTurns.Lived.class,
        lived -> {
          metabolism.tick(lived.player());
          composure.tick(lived.player());
          PlayTime.count(lived.player());
        });

    var expiry =
        setup.share(new Expiry(afflictions, remains::destroy, setup.get(Sensations.class)::during));

    setup.behaviours.add(
        expiry, ObjectType.FORCE, ObjectType.POTION_RESIST_EFFECT, ObjectType.BLINDNESS);
    setup.behaviours.add(new Poisoning(harm, afflictions), ObjectType.POISONING);
    setup.behaviours.add(new Symptom(harm, remains, setup.objects), ObjectType.SYMPTOM);
  }
}

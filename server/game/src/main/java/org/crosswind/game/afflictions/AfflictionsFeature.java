package org.crosswind.game.afflictions;

import java.time.Duration;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Fortune;

/** Installs poison, disease, blindness and the other afflictions. */
@Internal
public final class AfflictionsFeature implements Feature {
  private static final long LUCK_FADES_EVERY = Clock.ticksIn(Duration.ofMinutes(25));

  @Override
  public void install(Setup setup) {
    var figures = setup.get(Figures.class);
    var fortune = setup.get(Fortune.class);

    var afflictions = setup.share(new Afflictions(setup.objects, figures, setup.dice));
    var diseases = setup.share(new Diseases(setup.objects, figures, fortune));

    setup.behaviours.add(
        new Illness(diseases, setup.objects, figures, fortune), ObjectType.DISEASE);
    setup.behaviours.passive(ObjectType.BATTLEGROUND);
    setup.events.on(
        Clock.Ticked.class,
        ticked -> {
          if (ticked.tick() % LUCK_FADES_EVERY == 0) {
            setup.roster.all().forEach(player -> afflictions.fadeLuck(player.body()));
          }
        });
  }
}

package org.crosswind.game.towns;

import org.crosswind.content.FileKind;
import org.crosswind.content.Internal;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.mechanisms.Connections;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.movement.Walking;

/** Installs townsfolk (citylife), bells and the animator. */
@Internal
public final class TownsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var worship = setup.get(Worship.class);
    var puppetry = setup.get(Puppetry.class);
    var hooks = setup.get(Hooks.class);
    Runnable bells =
        setup.content.files(FileKind.BELLS).isEmpty()
            ? new TempleBells(setup.content, setup.roster, worship, setup.background, setup.mailbox)
                ::ring
            : new Bells(setup.content, setup.roster, worship)::ring;
    setup.events.on(Clock.HourStruck.class, struck -> bells.run());

    var townsfolk =
        new Townsfolk(
            setup.content, setup.objects, setup.get(Movement.class), puppetry, setup.dice);
    hooks.add(Townsfolk.PLUGIN, townsfolk);
    setup.events.on(LoadedMaps.Loaded.class, loaded -> townsfolk.populate(loaded.map()));
    setup.events.on(Clock.Ticked.class, ticked -> townsfolk.tick());

    var performances =
        new Performances(
            setup.content,
            new Cues(
                puppetry,
                setup.get(Walking.class),
                setup.get(Travel.class),
                setup.mailbox,
                setup.get(Connections.class),
                setup.objects,
                setup.roster));
    hooks.add(Performances.PLUGIN, performances);
    setup.events.on(Clock.Ticked.class, ticked -> performances.tick());
  }
}

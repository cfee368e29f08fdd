package org.crosswind.game.hooks;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Hands;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;

/** Installs event objects, through which maps call scripts and other plugins. */
@Internal
public final class HooksFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var hooks = setup.share(new Hooks());
    setup.behaviours.add(hooks, ObjectType.EVENT_CONNECTOR);
    new Occasions(hooks, setup.events).listen();
    setup.events.on(
        LoadedMaps.Prepared.class,
        prepared ->
            prepared.fresh().forEach(object -> Hook.connectTimeField(object, setup.objects)));
    setup.share(
        new Puppetry(
            setup.get(Movement.class),
            setup.get(Animator.class),
            setup.get(Hands.class),
            setup.get(Applying.class),
            setup.get(Conversations.class),
            setup.commands,
            setup.events));
  }
}

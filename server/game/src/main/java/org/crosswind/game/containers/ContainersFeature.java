package org.crosswind.game.containers;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.ApplyCommand;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.ContainerPacker;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemsFeature;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/** Installs containers and keys. */
@Internal
public final class ContainersFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var hands = setup.get(Hands.class);
    var lids =
        new Lids(
            setup.content.archetypes(), setup.content.faces()::find, setup.objects, setup.events);
    setup.behaviours.add(lids, ObjectType.CONTAINER);
    setup.behaviours.passive(ObjectType.KEY, ObjectType.SPECIAL_KEY, ObjectType.CLOSE_CONTAINER);
    setup.events.on(Clock.Ticked.class, ticked -> lids.closeAbandoned());
    setup.events.on(Roster.Leaving.class, leaving -> lids.abandon(leaving.player()));
    setup.events.handle(ContainerPacker.CALL, setup.share(new Packing(hands)));
    setup.events.handle(ItemsFeature.POCKETS, Packing::pocketFor);
    setup.commands.add(new ApplyCommand(setup.get(Applying.class), lids::set));
    setup.events.on(
        Examining.Examined.class,
        examined -> {
          if (ContainerTerms.holdsGoods(examined.item())) {
            examined.player().tell(Tone.EXAMINE, new ContainerTerms(examined.item()).describe());
          }
        });
    setup.commands.add(new EmptyCommand(hands));
    setup.commands.add(new UseKeysCommand());
  }
}

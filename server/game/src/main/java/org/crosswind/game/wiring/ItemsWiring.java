package org.crosswind.game.wiring;

import java.util.Arrays;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.containers.EmptyCommand;
import org.crosswind.game.containers.Lids;
import org.crosswind.game.containers.Packing;
import org.crosswind.game.containers.UseKeysCommand;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.ApplyCommand;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.DropCommand;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.ExamineCommand;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.items.Sign;
import org.crosswind.game.items.TakeCommand;
import org.crosswind.game.players.Roster;

/** Things that players carry and use. */
public final class ItemsWiring {
  public final Equipment equipment;
  public final Hands hands;
  public final Packing packing;
  public final Applying applying;
  public final Examining examining;
  public final ItemRequests requests;

  public ItemsWiring(Core core) {
    equipment = new Equipment(core.objects);
    hands =
        new Hands(
            core.objects, core.movement, equipment, core.stats, core.events, Packing::pocketFor);
    packing = new Packing(hands);
    applying = new Applying(core.behaviours, core.events);
    examining = new Examining(core.content.materials(), core.events);
    requests = new ItemRequests(hands, applying, examining, core.events);

    core.behaviours.add(
        equipment,
        Arrays.stream(ObjectType.values()).filter(ObjectType::isWorn).toArray(ObjectType[]::new));
    core.behaviours.add(equipment, ObjectType.WEAPON, ObjectType.BOW);
    core.behaviours.add(new Sign(), ObjectType.SIGN);
    core.behaviours.passive(ObjectType.GEM, ObjectType.MONEY, ObjectType.INORGANIC);

    core.commands.add(new TakeCommand(hands), "get");
    core.commands.add(new DropCommand(hands));
    containers(core);
    core.commands.add(new ExamineCommand(examining));
  }

  private void containers(Core core) {
    var lids = new Lids(core.content.archetypes(), core.objects, core.events);
    core.behaviours.add(lids, ObjectType.CONTAINER);
    core.behaviours.passive(ObjectType.KEY, ObjectType.SPECIAL_KEY, ObjectType.CLOSE_CONTAINER);
    core.events.on(Clock.Ticked.class, ticked -> lids.closeAbandoned());
    core.events.on(Roster.Leaving.class, leaving -> lids.abandon(leaving.player()));
    core.events.on(
        ItemRequests.Stowing.class,
        stowing -> {
          if (stowing.container().type() == ObjectType.CONTAINER) {
            stowing.stop();
            packing.stow(stowing.player(), stowing.container(), stowing.item(), stowing.count());
          }
        });
    core.commands.add(new ApplyCommand(applying, lids::set));
    core.commands.add(new EmptyCommand(hands));
    core.commands.add(new UseKeysCommand());
  }
}

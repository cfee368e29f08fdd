package org.crosswind.game.wiring;

import java.util.Arrays;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.containers.ContainerTerms;
import org.crosswind.game.containers.EmptyCommand;
import org.crosswind.game.containers.Lids;
import org.crosswind.game.containers.Packing;
import org.crosswind.game.containers.UseKeysCommand;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.ApplyCommand;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.BodyCommand;
import org.crosswind.game.items.ContainerPacker;
import org.crosswind.game.items.DropAllCommand;
import org.crosswind.game.items.DropCommand;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.ExamineCommand;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.InventoryCommand;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.items.LockCommand;
import org.crosswind.game.items.MarkCommand;
import org.crosswind.game.items.PreferenceCommand;
import org.crosswind.game.items.RenameCommand;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.items.Sign;
import org.crosswind.game.items.TakeCommand;
import org.crosswind.game.items.UseCommand;
import org.crosswind.game.items.Worthiness;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.pickup.Gathering;
import org.crosswind.game.pickup.PickupCommand;
import org.crosswind.game.pickup.SearchItemsCommand;
import org.crosswind.game.pickup.Searches;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.shops.Prices;

/** Builds and registers picking up, dropping, applying and equipping items. */
public final class ItemsWiring {
  public final Equipment equipment;
  public final Worthiness worthiness;
  public final Sensations sensations;
  public final Hands hands;
  public final Gathering gathering;
  public final Packing packing;
  public final Applying applying;
  public final Examining examining;
  public final ItemRequests requests;

  public ItemsWiring(Core core) {
    worthiness = new Worthiness(core.config.settings(), core.dice);
    sensations = new Sensations(core.stats, core.movement);
    equipment = new Equipment(core.objects, worthiness, sensations, core.events);
    hands =
        new Hands(
            core.objects, core.movement, equipment, core.stats, core.events, Packing::pocketFor);
    var searches = new Searches(core.stats);
    gathering = new Gathering(hands, searches, Prices::worth);
    packing = new Packing(hands);
    applying = new Applying(core.behaviours, core.events);
    examining = new Examining(core.content, core.events);
    requests = new ItemRequests(hands, applying, examining, core.events);

    core.behaviours.add(
        equipment,
        Arrays.stream(ObjectType.values())
            .filter(Equipment::isEquipment)
            .toArray(ObjectType[]::new));
    core.behaviours.add(new Sign(), ObjectType.SIGN);
    core.behaviours.passive(ObjectType.GEM, ObjectType.MONEY, ObjectType.INORGANIC);

    core.commands.add(new TakeCommand(hands), "get");
    core.commands.add(new DropCommand(hands));
    containers(core);
    core.commands.add(new ExamineCommand(examining));
    core.commands.add(new DropAllCommand(hands));
    core.commands.add(new BodyCommand());
    core.commands.add(new InventoryCommand());
    core.commands.add(new LockCommand(requests));
    core.commands.add(new MarkCommand(requests));
    core.commands.add(new RenameCommand());
    core.commands.add(new UseCommand(core.content.formulae(), core.objects));
    core.commands.add(
        new PreferenceCommand(
            Equipment.SWAPPING,
            "Sets when things that are in the way of new equipment come off by themselves: only when there is no choice between them, never, or always."));
    pickup(core, searches);
  }

  private void pickup(Core core, Searches searches) {
    if (!core.config.settings().isOn(Setting.REAL_WIZ)) {
      core.events.on(Hands.Taken.class, Hands::passOnMark);
    }
    core.events.on(Walking.Stepped.class, stepped -> gathering.gather(stepped.player()));
    core.commands.add(new PickupCommand());
    if (core.config.settings().isOn(Setting.SEARCH_ITEMS)) {
      core.commands.add(new SearchItemsCommand(searches));
    }
  }

  private void containers(Core core) {
    var lids = new Lids(core.content.archetypes(), core.objects, core.events);
    core.behaviours.add(lids, ObjectType.CONTAINER);
    core.behaviours.passive(ObjectType.KEY, ObjectType.SPECIAL_KEY, ObjectType.CLOSE_CONTAINER);
    core.events.on(Clock.Ticked.class, ticked -> lids.closeAbandoned());
    core.events.on(Roster.Leaving.class, leaving -> lids.abandon(leaving.player()));
    core.events.handle(ContainerPacker.CALL, packing);
    core.commands.add(new ApplyCommand(applying, lids::set));
    core.events.on(
        Examining.Examined.class,
        examined -> {
          if (ContainerTerms.holdsGoods(examined.item())) {
            examined.player().tell(Tone.EXAMINE, new ContainerTerms(examined.item()).describe());
          }
        });
    core.commands.add(new EmptyCommand(hands));
    core.commands.add(new UseKeysCommand());
  }
}

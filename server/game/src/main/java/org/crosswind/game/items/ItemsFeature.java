package org.crosswind.game.items;

import java.util.Arrays;
import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Call;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.PlayerStats;

/** Installs picking up, dropping, applying, equipping and examining items. */
@Internal
public final class ItemsFeature implements Feature {
  /** Chooses the container that a picked-up item goes into. */
  public static final Call<Hands.Pockets> POCKETS =
      new Call<>((player, item, count) -> player.body());

  @Override
  public void install(Setup setup) {
    var stats = setup.get(PlayerStats.class);
    var movement = setup.get(Movement.class);
    var worthiness = setup.share(new Worthiness(setup.settings, setup.dice));
    var sensations = setup.share(new Sensations(stats, movement));
    var equipment = setup.share(new Equipment(setup.objects, worthiness, sensations, setup.events));
    var hands =
        setup.share(
            new Hands(
                setup.objects,
                movement,
                equipment,
                stats,
                setup.events,
                (player, item, count) ->
                    setup.events.handler(POCKETS).choose(player, item, count)));
    var applying = setup.share(new Applying(setup.behaviours, setup.events));
    var examining = setup.share(new Examining(setup.content, setup.events));
    var requests = setup.share(new ItemRequests(hands, applying, examining, setup.events));

    setup.behaviours.add(
        equipment,
        Arrays.stream(ObjectType.values())
            .filter(Equipment::isEquipment)
            .toArray(ObjectType[]::new));
    setup.behaviours.add(new Sign(), ObjectType.SIGN);
    setup.behaviours.passive(ObjectType.GEM, ObjectType.MONEY, ObjectType.INORGANIC);

    setup.commands.add(new TakeCommand(hands), "get");
    setup.commands.add(new DropCommand(hands));
    setup.commands.add(new ExamineCommand(examining));
    setup.commands.add(new DropAllCommand(hands));
    setup.commands.add(new BodyCommand());
    setup.commands.add(new InventoryCommand());
    setup.commands.add(new LockCommand(requests));
    setup.commands.add(new MarkCommand(requests));
    setup.commands.add(new RenameCommand());
    setup.commands.add(new UseCommand(setup.content.formulae(), setup.objects));
    setup.commands.add(
        new PreferenceCommand(
            Equipment.SWAPPING,
            "Sets when things that are in the way of new equipment come off by themselves: only when there is no choice between them, never, or always."));
    if (!setup.settings.isOn(Setting.REAL_WIZ)) {
      setup.events.on(Hands.Taken.class, Hands::passOnMark);
    }
  }
}

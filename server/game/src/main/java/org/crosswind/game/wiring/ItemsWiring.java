package org.crosswind.game.wiring;

import java.util.Arrays;
import org.crosswind.content.fields.ObjectType;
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

/** Things that players carry and use. */
public final class ItemsWiring {
  public final Equipment equipment;
  public final Hands hands;
  public final Applying applying;
  public final Examining examining;
  public final ItemRequests requests;

  public ItemsWiring(Core core) {
    equipment = new Equipment(core.objects);
    hands = new Hands(core.objects, core.movement, equipment, core.stats, core.events);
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
    core.commands.add(new ApplyCommand(applying));
    core.commands.add(new ExamineCommand(examining));
  }
}

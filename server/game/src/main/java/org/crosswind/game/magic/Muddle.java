package org.crosswind.game.magic;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;

/**
 * The random effects that a confused player's spell may have instead of its own. As a behaviour, it
 * turns a flower back into what it was.
 */
public final class Muddle implements ActiveBehaviour {
  private static final ImmutableSet<ObjectType> TRANSMUTABLE =
      ImmutableSet.of(
          ObjectType.POTION, ObjectType.SCROLL, ObjectType.WAND, ObjectType.ROD, ObjectType.WEAPON);

  private final ObjectFactory objects;
  private final Equipment equipment;
  private final Dice dice;

  public Muddle(ObjectFactory objects, Equipment equipment, Dice dice) {
    this.objects = objects;
    this.equipment = equipment;
    this.dice = dice;
  }

  void applyRandomEffect(GameObject caster) {
    Player.tell(caster, Cast.FAILURE, "You garble the words.");
    ForceBuilder force = ForceBuilder.create(objects);
    if (force == null) {
      return;
    }
    int turns = 100 * dice.between(1, 11);
    if (dice.oneIn(2)) {
      swapStats(caster, force, turns);
    } else {
      makeFlower(caster, force.build(), turns);
    }
  }

  private void swapStats(GameObject caster, ForceBuilder force, int turns) {
    IntField one = dice.pick(IntField.STATS);
    IntField other = dice.pick(IntField.STATS.stream().filter(stat -> stat != one).toList());
    int gap = caster.get(one) - caster.get(other);
    force
        .applied()
        .lasting(turns, 1)
        .with(
            swap -> {
              swap.set(one, -gap);
              swap.set(other, gap);
            })
        .giveTo(caster);
    Player.tell(caster, MessageType.VICTIM_SPELL.plain(), "You feel rearranged.");
  }

  private void makeFlower(GameObject caster, GameObject timer, int turns) {
    List<GameObject> choices =
        caster.contents().stream()
            .filter(
                item ->
                    TRANSMUTABLE.contains(item.type())
                        && !item.isInvisible()
                        && !item.is(Flag.UNPAID))
            .toList();
    GameObject flower = choices.isEmpty() ? null : objects.create(StockName.FLOWERS.id());
    if (flower == null) {
      return;
    }
    GameObject item = dice.pick(choices);
    if (item.is(Flag.APPLIED)) {
      equipment.release(caster, item);
    }
    Player.tell(
        caster,
        MessageType.ITEM_CHANGE.plain(),
        "A flower takes the place of " + ItemNames.counted(item) + ".");
    Delays.start(timer, SpellKind.POLYMORPH, 2 * turns);
    timer.inventory().addApart(item);
    flower.set(IntField.NROF, 0);
    flower.set(IntField.WEIGHT, 1);
    flower.inventory().addApart(timer);
    caster.inventory().addApart(flower);
  }

  @Override
  public void onTurn(GameObject timer) {
    GameObject flower = timer.holder();
    Place place = flower == null ? null : flower.place();
    if (flower != null && place != null) {
      Player.tell(
          flower.outermost(),
          MessageType.ITEM_CHANGE.plain(),
          "Your flower is its old self again.");
      timer.contents().forEach(place::add);
      flower.destroy();
    }
  }
}

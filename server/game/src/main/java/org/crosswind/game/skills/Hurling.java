package org.crosswind.game.skills;

import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.ItemQuery;
import org.crosswind.game.items.Reach;
import org.crosswind.game.missiles.Throws;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.shops.UnpaidGoods;
import org.crosswind.world.GameObject;

/**
 * The throwing skill. It throws what is named, or else what is marked, or else something made for
 * throwing.
 */
public final class Hurling implements Technique {
  private static final String THROWING_RACE = "throwing";

  private final Throws throwing;
  private final Equipment equipment;

  public Hurling(Throws throwing, Equipment equipment) {
    this.throwing = throwing;
    this.equipment = equipment;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    GameObject item = choose(attempt);
    String name = ItemNames.of(item);
    Refusal.unless(
        !UnpaidGoods.taints(item), Attempt.ERROR, "You may not throw what you have not paid for.");
    Refusal.unless(
        !item.is(Flag.INV_LOCKED),
        Attempt.ERROR,
        "Your " + name + " is locked. The command 'lock' unlocks it again.");
    Refusal.unless(
        !item.is(Flag.NO_DROP) && !item.is(Flag.STARTEQUIP),
        Attempt.ERROR,
        "You cannot part with the " + name + ".");
    PileLimits.requireRoomAlong(attempt.square(), attempt.direction());
    if (item.is(Flag.APPLIED)) {
      Refusal.unless(
          item.type() == ObjectType.WEAPON, Attempt.ERROR, "You are using the " + name + ".");
      equipment.takeOff(body, item);
    }
    Invisibility.unhide(body);
    throwing.launch(body, item, attempt.direction(), attempt.skill());
    return 0;
  }

  private static GameObject choose(Attempt attempt) {
    if (!attempt.words().isEmpty()) {
      return ItemQuery.of(new Command.Input(attempt.words(), 1))
          .best(Reach.inside(attempt.body()))
          .item();
    }
    return Stream.concat(Stream.ofNullable(attempt.player().marked()), missilesIn(attempt.body()))
        .filter(item -> !item.is(Flag.INV_LOCKED))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Attempt.ERROR,
                    "You carry nothing made for throwing. Use 'mark' to choose something else."));
  }

  private static Stream<GameObject> missilesIn(GameObject holder) {
    return Reach.inside(holder).stream()
        .filter(item -> THROWING_RACE.equals(item.get(TextField.RACE)))
        .flatMap(
            item ->
                item.type() != ObjectType.CONTAINER
                    ? Stream.of(item)
                    : item.is(Flag.APPLIED) ? missilesIn(item) : Stream.empty());
  }
}

package org.crosswind.game.gods;

import com.google.common.collect.ImmutableMap;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Creatures;
import org.crosswind.world.GameObject;

/** The weapons and armour that a god forbids its followers. */
public final class Vows {
  private static final ImmutableMap<Flag, String> GEAR =
      ImmutableMap.of(
          Flag.CAN_USE_WEAPON,
          "weapons",
          Flag.CAN_USE_ARMOUR,
          "armour",
          Flag.CAN_USE_SHIELD,
          "shields");

  private final Equipment equipment;

  public Vows(Equipment equipment) {
    this.equipment = equipment;
  }

  /**
   * A god cannot allow what the race or class forbids. What is forbidden is unapplied, even if it
   * is cursed.
   */
  void impose(Player player, Archetype god) {
    GameObject body = player.body();
    boolean noWeaponsClass = Creatures.isForbiddenWeapons(body);
    GEAR.forEach(
        (flag, gear) -> {
          boolean able =
              body.archetype().is(flag) && !(flag == Flag.CAN_USE_WEAPON && noWeaponsClass);
          if (able && body.is(flag) != god.is(flag)) {
            body.set(flag, god.is(flag));
            player.tell(
                Devotee.STANDING,
                god.name() + (god.is(flag) ? " allows you " : " forbids you ") + gear + ".");
          }
        });
    body.contents().stream()
        .filter(item -> item.is(Flag.APPLIED) && Equipment.isForbidden(body, item))
        .forEach(item -> equipment.release(body, item));
  }
}

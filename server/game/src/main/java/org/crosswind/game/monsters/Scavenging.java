package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Has a monster pick up or apply the items it stands on, by its pick_up and will_apply. */
public final class Scavenging {
  private static final int WEALTH = 2;
  private static final int FOOD = 4;
  private static final int WEAPONS = 8;
  private static final int ARMOUR = 16;
  private static final int INVERSE = 32;
  private static final int EVERYTHING = 64;

  /** In one turn, from the top of a pile. */
  private static final int MOST_SEEN = 500;

  private static final int MOST_TAKEN = 25;

  /** Without a limit, a pet could be loaded without end. */
  private static final int MOST_CARRIED = 500;

  private final Kit kit;
  private final ObjectFactory objects;
  private final Movement movement;
  private final PlayerStats stats;

  public Scavenging(Kit kit, ObjectFactory objects, Movement movement, PlayerStats stats) {
    this.kit = kit;
    this.objects = objects;
    this.movement = movement;
    this.stats = stats;
  }

  void turn(GameObject monster) {
    if (monster.get(IntField.PICK_UP) != 0 || monster.get(IntField.WILL_APPLY) != 0) {
      searchSquare(monster, monster);
      for (int i = 0; i < monster.parts().size(); i++) {
        searchSquare(monster, monster.parts().get(i));
      }
    }
  }

  private void searchSquare(GameObject monster, GameObject part) {
    Square square = part.square();
    GameObject next = square == null ? null : square.top();
    int seen = 0;
    int taken = 0;
    while (square != null
        && next != null
        && seen++ < MOST_SEEN
        && next.square() == square
        && part.square() == square
        && !next.is(Flag.IS_FLOOR)) {
      GameObject object = next;
      next = object.below();
      if (monster.get(IntField.PICK_UP) != 0
          && taken < MOST_TAKEN
          && isLoose(object)
          && wants(monster, object)
          && take(monster, object, square)) {
        taken++;
        continue;
      }
      if (handles(monster, object.type())) {
        kit.apply(monster, object);
      }
    }
  }

  private static boolean handles(GameObject monster, ObjectType type) {
    return type == ObjectType.TREASURE
        ? WillApply.OPENS_CHESTS.isOf(monster)
        : (type == ObjectType.HANDLE || type == ObjectType.TRIGGER)
            && WillApply.PULLS_HANDLES.isOf(monster);
  }

  private static boolean isLoose(GameObject item) {
    return item.get(IntField.WEIGHT) > 0
        && !item.is(Flag.NO_PICK)
        && !item.is(Flag.ALIVE)
        && !item.is(Flag.MONSTER)
        && !item.is(Flag.UNPAID)
        && !item.isInvisible()
        && item.head() == item
        && item.parts().isEmpty()
        && item.type() != ObjectType.THROWN_OBJECT
        && item.type() != ObjectType.TRANSPORT
        && (item.get(IntField.MOVE_TYPE) == 0 || item.type() != ObjectType.ARROW);
  }

  private static boolean wants(GameObject monster, GameObject item) {
    int pickUp = monster.get(IntField.PICK_UP);
    return ((pickUp & EVERYTHING) != 0 || (pickUp & kindOf(item)) != 0 || hasUseFor(monster, item))
        != ((pickUp & INVERSE) != 0);
  }

  private static int kindOf(GameObject item) {
    ObjectType type = item.type();
    return switch (type) {
      case MONEY, GEM -> WEALTH;
      case FOOD -> FOOD;
      case SHIELD -> ARMOUR;
      default -> type.isWeapon() ? WEAPONS : type.isArmour() ? ARMOUR : 0;
    };
  }

  private static boolean hasUseFor(GameObject monster, GameObject item) {
    for (int i = 0; i < IntField.BODY_SLOTS.size(); i++) {
      if (monster.get(IntField.BODY_SLOTS.get(i)) != 0
          && item.get(IntField.BODY_SLOTS.get(i)) != 0) {
        return true;
      }
    }
    if (item.is(Flag.IS_THROWN) && Skills.ofKind(monster, SkillKind.THROWING) != null) {
      return true;
    }
    return switch (item.type()) {
      case SPELLBOOK -> monster.is(Flag.CAN_CAST_SPELL);
      case SCROLL -> monster.is(Flag.CAN_USE_SCROLL);
      case ARROW -> monster.is(Flag.CAN_USE_BOW);
      case WEAPON, BOW, SHIELD, RING, WAND, ROD -> !Equipment.isForbidden(monster, item);
      default -> item.type().isArmour() && !Equipment.isForbidden(monster, item);
    };
  }

  /** Its own weight counts against what its strength can bear. */
  private boolean take(GameObject monster, GameObject item, Square square) {
    long each = item.get(IntField.WEIGHT) + item.carrying();
    int amount =
        (int)
            Math.min(
                item.count(),
                Math.max(0, stats.weightLimit(monster) - monster.totalWeight()) / each);
    if (amount == 0 || monster.inventory().withoutPlayers().size() >= MOST_CARRIED) {
      return false;
    }
    GameObject taken = objects.split(item, amount);
    GameObject held = monster.inventory().add(taken);
    movement.departed(held, square);
    if (held.holder() == monster && monster.isInPlay()) {
      kit.consider(monster, held);
    }
    return true;
  }
}

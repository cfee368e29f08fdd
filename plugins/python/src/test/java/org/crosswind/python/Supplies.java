package org.crosswind.python;

import com.google.common.collect.ImmutableSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.shops.Prices;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Square;

/** What a bot eats, picks up and wears. It leaves cursed things alone. */
final class Supplies {
  private static final int HUNGRY = 350;
  private static final int FOOD_RESERVE = 3000;
  private static final int BARE_DAMAGE = 6;
  private static final int QUICKEST_WEAPON = 8;
  private static final int SLOWEST_WEAPON = 21;
  private static final int FULL = 999;
  private static final int LOOTING_REACH = 6;

  /** Things worth more silver than this for each kilogram are kept for sale. */
  private static final int WORTH_CARRYING = 400;

  private static final ImmutableSet<ObjectType> ARMOUR =
      ImmutableSet.of(
          ObjectType.ARMOUR,
          ObjectType.SHIELD,
          ObjectType.HELMET,
          ObjectType.BOOTS,
          ObjectType.GLOVES,
          ObjectType.CLOAK,
          ObjectType.GIRDLE);
  private static final ImmutableSet<ObjectType> WARES =
      ImmutableSet.of(
          ObjectType.GEM,
          ObjectType.RING,
          ObjectType.AMULET,
          ObjectType.POTION,
          ObjectType.SCROLL,
          ObjectType.WAND,
          ObjectType.ROD,
          ObjectType.SPELLBOOK);

  private final Bot bot;
  private final Pathfinder paths;
  private final Set<Integer> triedToTake = new HashSet<>();
  private final Set<Integer> triedToWear = new HashSet<>();

  Supplies(Bot bot, Pathfinder paths) {
    this.bot = bot;
    this.paths = paths;
  }

  static boolean isFood(GameObject item) {
    return item.type() == ObjectType.FOOD && isFilling(item);
  }

  private static boolean isFilling(GameObject item) {
    return !item.isCursedOrDamned()
        && item.get(IntField.FOOD) >= 50
        && item.get(TextField.TITLE) == null;
  }

  static boolean isForSale(GameObject item) {
    return WARES.contains(item.type())
        && !item.isCursedOrDamned()
        && !item.is(Flag.APPLIED)
        && !item.is(Flag.STARTEQUIP)
        && Prices.worth(item) * 1000 > WORTH_CARRYING * item.totalWeight();
  }

  boolean hasFoodReserve() {
    return bot.inventory().stream()
            .filter(Supplies::isFood)
            .mapToInt(food -> food.count() * food.get(IntField.FOOD))
            .sum()
        >= FOOD_RESERVE;
  }

  /** Spends a turn on eating or on putting on better gear, and tells whether it did. */
  boolean use() {
    for (GameObject item : bot.inventory()) {
      if (item.is(Flag.UNPAID)) {
        continue;
      }
      if (isHungry() && isFood(item)) {
        bot.apply(item);
        return true;
      }
      if (isUpgrade(item) && triedToWear.add(item.tag())) {
        GameObject old = Inventories.applied(bot.body(), item.type());
        bot.apply(item);
        if (old != null) {
          bot.drop(old.is(Flag.APPLIED) ? item : old);
        }
        return true;
      }
    }
    return false;
  }

  /** Spends a turn on something useful that lies near, and tells whether there was any. */
  boolean loot(Tactics tactics) {
    boolean wantsFood = !hasFoodReserve();
    Predicate<GameObject> wanted = item -> isWanted(item, wantsFood);
    Deque<Square> walk =
        paths.nearestOpen(
            square ->
                square.find(wanted) != null
                    && (square == bot.square() || paths.isOpen(square))
                    && !Pathfinder.carriesOff(square),
            LOOTING_REACH);
    if (walk == null) {
      return false;
    }
    if (walk.isEmpty()) {
      GameObject item = bot.square().find(wanted);
      triedToTake.add(item.tag());
      if (item.type() == ObjectType.FLESH || item.type() == ObjectType.TREASURE) {
        bot.apply(item);
      } else {
        bot.take(item);
      }
    } else {
      tactics.advance(walk.element());
    }
    return true;
  }

  private boolean isHungry() {
    return bot.stat(IntField.FOOD) < HUNGRY;
  }

  private boolean isWanted(GameObject item, boolean wantsFood) {
    if (item.is(Flag.NO_PICK)
        || item.is(Flag.ALIVE)
        || item.isInvisible()
        || triedToTake.contains(item.tag())) {
      return false;
    }
    return switch (item.type()) {
      case MONEY, KEY, SPECIAL_KEY -> true;
      case FOOD -> wantsFood && isFood(item);
      // Flesh that holds an event is the proof for a quest.
      case FLESH ->
          isFilling(item)
              && item.contents().isEmpty()
              && bot.stat(IntField.FOOD) + item.get(IntField.FOOD) <= FULL;
      case TREASURE -> !Pathfinder.isTrapped(item);
      default -> isForSale(item) || (isUpgrade(item) && !triedToWear.contains(item.tag()));
    };
  }

  private boolean isUpgrade(GameObject item) {
    return gain(item) > 0.2;
  }

  /** How much better off the bot would be with this in place of what it wears or wields. */
  double gain(GameObject item) {
    boolean weapon = item.type() == ObjectType.WEAPON;
    if ((!weapon && !ARMOUR.contains(item.type()))
        || item.is(Flag.APPLIED)
        || item.isCursedOrDamned()
        || (weapon && item.get(TextField.TITLE) != null)
        || item.get(IntField.BODY_ARM) < -1
        || item.get(IntField.ITEM_POWER) > 1
        || (bot.vocation == Vocation.WIZARD && item.get(IntField.WEIGHT) > 10_000)) {
      return 0;
    }
    GameObject worn = Inventories.applied(bot.body(), item.type());
    return merit(item) - (worn == null || worn.get(IntField.BODY_ARM) < -1 ? 0 : merit(worn));
  }

  /** Whether a weapon can hurt what physical attacks cannot. */
  static boolean isBlessed(GameObject weapon) {
    return AttackType.WEAPONMAGIC.isIn(weapon.get(IntField.ATTACKTYPE));
  }

  private static double merit(GameObject gear) {
    int magic = gear.get(IntField.MAGIC);
    if (gear.type() == ObjectType.WEAPON) {
      // Roughly the damage in a turn. last_sp is slowness, and armour wastes a quicker weapon.
      double blow = BARE_DAMAGE + gear.get(IntField.DAM) + magic;
      int slowness = Math.max(QUICKEST_WEAPON, gear.get(IntField.LAST_SP));
      double speed = Math.max(1, SLOWEST_WEAPON - slowness) / 12.0;
      return blow * speed * (1 + magic / 8.0) * (isBlessed(gear) ? 3 : 1);
    }
    return gear.get(IntField.AC)
        + magic
        + gear.get(IntField.DAM)
        + gear.get(IntField.RESIST_PHYSICAL) / 8.0
        - gear.get(IntField.WEIGHT) / 50_000.0;
  }
}

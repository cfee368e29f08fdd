package org.crosswind.game.improvement;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Worthiness;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Powers;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The scrolls that prepare a weapon, or give a prepared one the improvement that their sp names.
 * The weapon's level is how many it was prepared for, and its last_eat how many it has. It takes
 * more than it was prepared for until its item power is 100.
 */
public final class WeaponImprover extends Improver {
  private static final int PREPARE = 1;
  private static final int DAMAGE = 2;
  private static final int LIGHTEN = 3;
  private static final int ENCHANT = 4;
  private static final int FIRST_STAT = 5;
  private static final int MOST_POWER = 100;

  public WeaponImprover(ObjectFactory objects, Worthiness worthiness, Equipment equipment) {
    super(objects, worthiness, equipment);
  }

  @Override
  String improve(Player player, GameObject scroll, GameObject weapon) {
    var terms = new ImproverTerms(scroll);
    int kind = terms.kind();
    Refusal.unless(
        weapon.type() == ObjectType.WEAPON || weapon.type() == ObjectType.BOW,
        "The " + weapon.name() + " is not a weapon.");
    Refusal.unless(
        kind >= PREPARE && kind < FIRST_STAT + IntField.STATS.size(), "The scroll is gibberish.");
    var offering = new RequiredItems(player.square(), terms.sacrifice());
    if (kind == PREPARE) {
      return prepare(player, weapon, offering);
    }
    int done = WeaponFields.improvements(weapon);
    Refusal.unless(
        WeaponFields.maxImprovements(weapon) > 0,
        "The " + weapon.name() + " must be prepared first.");
    Refusal.unless(
        done < WeaponFields.maxImprovements(weapon) || weapon.get(IntField.ITEM_POWER) < MOST_POWER,
        "The " + weapon.name() + " can take no more improvements.");
    Refusal.unless(
        !weapon.is(Flag.APPLIED) || Worthiness.masters(player.body(), done + 1),
        "You could not master it afterwards. Put it away first if you are sure.");
    long price =
        kind < FIRST_STAT
            ? 0
            : 2L * Math.max(1, IntField.STATS.stream().mapToInt(weapon::get).sum());
    offering.require(price);
    addItemPower(player, weapon, 1);
    offering.take(price);
    WeaponFields.setImprovements(weapon, WeaponFields.improvements(weapon) + 1L);
    return weapon.name()
        + " now "
        + change(weapon, kind)
        + ". That is improvement "
        + (done + 1)
        + " of the "
        + WeaponFields.maxImprovements(weapon)
        + " that it was prepared for.";
  }

  /** Makes the improvement, and says what the weapon has become. */
  private static String change(GameObject weapon, int kind) {
    switch (kind) {
      case DAMAGE -> {
        weapon.add(IntField.DAM, 5);
        weapon.add(IntField.WEIGHT, 5000);
        return "does " + weapon.get(IntField.DAM) + " damage";
      }
      case LIGHTEN -> {
        weapon.set(IntField.WEIGHT, Math.max(1, weapon.get(IntField.WEIGHT) * 8L / 10));
        return "weighs " + ItemNames.kilograms(weapon.get(IntField.WEIGHT));
      }
      case ENCHANT -> {
        weapon.add(IntField.MAGIC, 1);
        return "is " + Powers.signed(weapon.get(IntField.MAGIC));
      }
      default -> {
        IntField stat = IntField.STATS.get(kind - FIRST_STAT);
        weapon.add(stat, 1);
        return "gives " + stat.key() + Powers.signed(weapon.get(stat));
      }
    }
  }

  /** The whole offering is taken, and its square root is the number of improvements. */
  private String prepare(Player player, GameObject weapon, RequiredItems offering) {
    Refusal.unless(
        WeaponFields.maxImprovements(weapon) == 0,
        "The " + weapon.name() + " has been prepared before.");

    Refusal.unless(
        !WeaponFields.hasSpecialPowers(weapon),
        "The " + weapon.name() + " has too much magic of its own.");
    offering.require(1);
    long offered = Math.max(1, offering.count());
    addItemPower(player, weapon, 0);
    offering.take(offered);
    String name = player.name() + "'s " + weapon.name();
    weapon.rename(name, name);
    weapon.set(IntField.NROF, 0);
    WeaponFields.setImprovements(weapon, 0);
    WeaponFields.setMaxImprovements(weapon, (long) Math.sqrt((double) offered));
    return name + " is ready for " + WeaponFields.maxImprovements(weapon) + " improvements.";
  }
}

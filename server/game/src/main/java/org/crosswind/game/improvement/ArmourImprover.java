package org.crosswind.game.improvement;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.ArmourFields;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.items.Worthiness;
import org.crosswind.game.naming.Powers;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The scroll of enchant armour, which adds a plus to plain armour and makes it lighter and less
 * hindering.
 */
public final class ArmourImprover extends Improver {
  private static final int POWER_PER_PLUS = 3;

  private final Settings settings;

  public ArmourImprover(
      ObjectFactory objects, Worthiness worthiness, Equipment equipment, Settings settings) {
    super(objects, worthiness, equipment);
    this.settings = settings;
  }

  @Override
  String improve(Player player, GameObject scroll, GameObject armour) {
    ObjectType type = armour.type();
    Refusal.unless(
        type.isArmour()
            || type == ObjectType.CLOAK
            || type == ObjectType.BRACERS
            || type == ObjectType.SHIELD,
        "The " + armour.name() + " is not armour.");
    Refusal.unless(
        armour.get(TextField.TITLE) == null
            && armour.get(IntField.MAGIC) < settings.number(Setting.ARMOR_MAX_ENCHANT),
        "The " + armour.name() + " can hold no more magic.");
    addItemPower(player, armour, POWER_PER_PLUS);
    armour.add(IntField.MAGIC, 1);
    int plus = armour.get(IntField.MAGIC);
    Archetype plain = armour.archetype();
    ArmourFields.setMaxSpeed(
        armour,
        scaled(
            ArmourFields.maxSpeed(plain),
            settings.number(Setting.ARMOR_SPEED_IMPROVEMENT),
            plus,
            Setting.ARMOR_SPEED_LINEAR));
    armour.set(
        IntField.WEIGHT,
        Math.max(
            1,
            scaled(
                plain.get(IntField.WEIGHT),
                -settings.number(Setting.ARMOR_WEIGHT_REDUCTION),
                plus,
                Setting.ARMOR_WEIGHT_LINEAR)));
    return "Your " + armour.name() + " is now " + Powers.signed(plus) + ".";
  }

  private long scaled(long figure, int percent, int times, Setting linear) {
    return settings.isOn(linear)
        ? figure * (100L + (long) percent * times) / 100
        : Math.round((double) figure * Math.pow(1 + percent / 100.0, times));
  }
}

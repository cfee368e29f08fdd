package org.crosswind.game.items;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.List;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Gear;
import org.crosswind.world.GameObject;

/** Checks whether a player may equip a powerful or personal item, as by its item power. */
public final class Worthiness {
  private final double powerPerLevel;
  private final boolean personalBlessings;
  private final Dice dice;

  public Worthiness(Settings settings, Dice dice) {
    powerPerLevel =
        requireNonNullElse(Doubles.tryParse(settings.text(Setting.ITEM_POWER_FACTOR)), 1.0);
    personalBlessings = settings.isOn(Setting.PERSONALIZED_BLESSINGS);
    this.dice = dice;
  }

  /** Whether a player's level allows so much more item power than is in use. */
  public boolean bears(GameObject wearer, int morePower) {
    return wearer.type() != ObjectType.PLAYER
        || new Gear(wearer).itemPower() + morePower <= powerPerLevel * wearer.get(IntField.LEVEL);
  }

  /** Anyone can handle five improvements to a weapon, and one more for every five levels. */
  public static boolean masters(GameObject wearer, int improvements) {
    return improvements <= 5 + wearer.get(IntField.LEVEL) / 5;
  }

  /** Refuses unless the wearer may have the item in place of the displaced ones. */
  void check(GameObject wearer, GameObject item, List<GameObject> displaced) {
    int power = item.get(IntField.ITEM_POWER);
    Refusal.unless(
        power == 0
            || bears(
                wearer,
                power - displaced.stream().mapToInt(old -> old.get(IntField.ITEM_POWER)).sum()),
        "The " + item.name() + " would be more item power than your level can bear.");
    if (item.type() == ObjectType.WEAPON || item.type() == ObjectType.BOW) {
      Refusal.unless(
          masters(wearer, WeaponFields.improvements(item)),
          "The " + item.name() + " has been improved beyond what your level can master.");
      // A prepared weapon is named for its owner.
      int quote = item.name().indexOf('\'');
      Refusal.unless(
          WeaponFields.maxImprovements(item) == 0
              || quote < 0
              || item.name().startsWith(wearer.name() + "'"),
          "The weapon was prepared for someone else.");
    }
    Refusal.unless(
        !isBlessedForAnother(item, wearer) || willpower(item) <= wearer.get(LongField.EXP),
        "The " + item.name() + " was blessed for another, and twists out of your grasp.");
  }

  /**
   * An item blessed for someone else may hurt its wearer, unless the wearer's experience is five
   * times its item_willpower. The damage is a share of the hit points left.
   */
  void hurtIfNotOwner(GameObject wearer, GameObject item) {
    if (!isBlessedForAnother(item, wearer)) {
      return;
    }
    long mastery = Math.min(5, wearer.get(LongField.EXP) / Math.max(1, willpower(item)));
    long anger = dice.between(0, 100) - 20 * mastery;
    long percent = anger <= 20 ? 0 : 15 * ((anger - 1) / 20);
    if (percent > 0) {
      wearer.add(IntField.HP, -Math.max(1, wearer.get(IntField.HP) * percent / 100));
    }
    if (anger > 0) {
      Player.tell(wearer, Tone.APPLIED, "The " + item.name() + " misses its owner.");
    }
    if (percent > 0) {
      Player.tell(wearer, MessageType.VICTIM_WAS_HIT.plain(), "It bites your hand.");
    }
  }

  private boolean isBlessedForAnother(GameObject item, GameObject wearer) {
    String owner = item.extra("item_owner");
    return personalBlessings && owner != null && !owner.equals(wearer.name());
  }

  private static long willpower(GameObject item) {
    return requireNonNullElse(
        Longs.tryParse(Strings.nullToEmpty(item.extra("item_willpower"))), 0L);
  }
}

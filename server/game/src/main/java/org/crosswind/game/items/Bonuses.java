package org.crosswind.game.items;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.world.GameObject;

/** The messages for the bonuses of one item, skill or force that starts or stops counting. */
final class Bonuses {
  /** What is said when something improves, and when it worsens. */
  record Wording(MessageType gain, String gained, MessageType loss, String lost) {
    void tell(List<Notice> felt, double change) {
      if (change != 0) {
        felt.add(change > 0 ? gain.plain().of(gained) : loss.plain().of(lost));
      }
    }
  }

  static final ImmutableMap<IntField, Wording> STATS =
      ImmutableMap.of(
          IntField.STR, stat("strength"),
          IntField.DEX, stat("dexterity"),
          IntField.CON, stat("constitution"),
          IntField.WIS, stat("wisdom"),
          IntField.CHA, stat("charisma"),
          IntField.INT, stat("intelligence"),
          IntField.POW, stat("power"),
          IntField.LUCK, stat("luck"));

  static final ImmutableMap<IntField, Wording> REGENERATION =
      ImmutableMap.of(
          IntField.HP, ability("Your wounds will heal"),
          IntField.SP, ability("Your mana will return"),
          IntField.GRACE, ability("Your grace will return"),
          IntField.FOOD, ability("You will bear hunger"));

  private static final Wording AIM = ability("You will aim");
  private static final Wording DODGING = ability("You will dodge");
  private static final Wording SPEED = figure("Your step quickens.", "Your step slows.");
  private static final Wording CONFUSING =
      new Wording(
          MessageType.ATTRIBUTE_ATTACKTYPE_GAIN, "Your blows will confuse.",
          MessageType.ATTRIBUTE_ATTACKTYPE_LOSS, "Your blows will no longer confuse.");

  private Bonuses() {}

  private static Wording figure(String gained, String lost) {
    return new Wording(
        MessageType.ATTRIBUTE_STAT_GAIN, gained, MessageType.ATTRIBUTE_STAT_LOSS, lost);
  }

  private static Wording stat(String name) {
    return figure("Your " + name + " grows.", "Your " + name + " wanes.");
  }

  private static Wording ability(String start) {
    return figure(start + " better.", start + " worse.");
  }

  /**
   * @param sign 1 if the source starts to count, and -1 if it stops
   */
  static List<Notice> of(GameObject source, int sign) {
    var felt = new ArrayList<Notice>();
    ObjectType type = source.type();
    boolean bow = type == ObjectType.BOW;
    if (!isFelt(type) || (bow && sign < 0)) {
      return felt;
    }
    STATS.forEach((field, words) -> words.tell(felt, sign * source.get(field)));
    AIM.tell(felt, sign * source.get(IntField.WC));
    DODGING.tell(felt, sign * source.get(IntField.AC));
    // A skill's sp and exp are no bonuses, and a bow's sp is its rate of fire.
    REGENERATION.forEach(
        (field, words) -> {
          if (field != IntField.SP || (!bow && type != ObjectType.SKILL)) {
            words.tell(felt, sign * source.get(field));
          }
        });
    if (type != ObjectType.SKILL) {
      SPEED.tell(felt, sign * Long.signum(source.get(LongField.EXP)));
    }
    if (bow && source.get(IntField.SP) > 0) {
      felt.add(MessageType.ATTRIBUTE_STAT_GAIN.plain().of("You get the feel of its draw."));
    }
    if (!bow && AttackType.CONFUSION.isIn(source.get(IntField.ATTACKTYPE))) {
      CONFUSING.tell(felt, sign);
    }
    return felt;
  }

  /** Other things that are applied, such as wands and lamps, keep other figures in these fields. */
  private static boolean isFelt(ObjectType type) {
    return switch (type) {
      case WEAPON, BOW, SKILL, SKILL_TOOL, FORCE, POTION_RESIST_EFFECT -> true;
      default -> type.isWorn();
    };
  }
}

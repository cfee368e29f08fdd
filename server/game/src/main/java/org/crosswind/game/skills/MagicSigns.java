package org.crosswind.game.skills;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.DeviceFields;
import org.crosswind.game.stats.GearFields;
import org.crosswind.world.GameObject;

/** Tells whether an item counts as magical, for detect magic and the sense magic skill. */
public final class MagicSigns {
  private static final List<IntField> BONUS_FIELDS =
      List.of(
          IntField.AC,
          IntField.WC,
          IntField.DAM,
          IntField.HP,
          IntField.SP,
          IntField.FOOD,
          IntField.LUCK);

  private MagicSigns() {}

  public static boolean areOn(GameObject item) {
    ObjectType type = item.type();
    boolean isArmour = type.isArmour() || type == ObjectType.SHIELD;
    return !item.is(Flag.ALIVE)
        && (item.get(TextField.TITLE) != null
            || item.get(IntField.MAGIC) != 0
            || byType(item)
            || IntField.STATS.stream().anyMatch(stat -> item.get(stat) != 0)
            || IntField.RESISTANCES.stream()
                .anyMatch(
                    resistance ->
                        item.get(resistance) != 0
                            && !(isArmour && resistance == IntField.RESIST_PHYSICAL)));
  }

  private static boolean byType(GameObject item) {
    boolean changesSpeed = GearFields.speedBonus(item) != 0;
    boolean hasBonus =
        changesSpeed || BONUS_FIELDS.stream().anyMatch(field -> item.get(field) != 0);
    boolean reflects = item.is(Flag.REFLECT_SPELL) || item.is(Flag.REFLECT_MISSILE);
    return switch (item.type()) {
      case POTION, ROD, POWER_CRYSTAL, SPELLBOOK, SCROLL, GIRDLE -> true;
      case WAND -> DeviceFields.charges(item) != 0;
      case RING -> hasBonus;
      case AMULET -> hasBonus || reflects;
      case SHIELD -> reflects;
      case BOOTS -> changesSpeed || item.is(Flag.STEALTH) || item.get(IntField.MOVE_TYPE) != 0;
      case HELMET -> item.is(Flag.XRAYS);
      default -> false;
    };
  }
}

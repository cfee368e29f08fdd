package org.crosswind.game.shops;

import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stats.SkillKind;

/** Which skills identify and appraise each type of item. */
public final class Expertise {
  private Expertise() {}

  public static List<SkillKind> of(ObjectType type) {
    return switch (type) {
      case WEAPON, ARMOUR, SHIELD, HELMET, CLOAK, BOOTS, GLOVES, BRACERS, GIRDLE ->
          List.of(SkillKind.SMITHERY);
      case BOW, ARROW -> List.of(SkillKind.BOWYER);
      case AMULET, RING, GEM -> List.of(SkillKind.JEWELER);
      case POTION, POISON, INORGANIC, CONTAINER, CLOSE_CONTAINER, MIMIC ->
          List.of(SkillKind.ALCHEMY);
      case ROD, WAND, POWER_CRYSTAL -> List.of(SkillKind.THAUMATURGY);
      case FOOD, FLESH -> List.of(SkillKind.WOODSMAN);
      case DRINK -> List.of(SkillKind.WOODSMAN, SkillKind.ALCHEMY);
      case BOOK, SPELLBOOK, SCROLL, SKILLSCROLL, ARMOUR_IMPROVER, WEAPON_IMPROVER ->
          List.of(SkillKind.LITERACY);
      default -> List.of();
    };
  }
}

package org.crosswind.game.stats;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;

/** The subtype of a skill, in order from 1. */
public enum SkillKind {
  NONE,
  LOCKPICKING,
  HIDING,
  SMITHERY,
  BOWYER,
  JEWELER,
  ALCHEMY,
  STEALING,
  LITERACY,
  BARGAINING,
  JUMPING,
  DETECT_MAGIC,
  ORATORY,
  SINGING,
  DETECT_CURSE,
  FIND_TRAPS,
  MEDITATION,
  PUNCHING,
  FLAME_TOUCH,
  KARATE,
  CLIMBING,
  WOODSMAN,
  INSCRIPTION,
  ONE_HANDED_WEAPON,
  MISSILE_WEAPON,
  THROWING,
  USE_MAGIC_ITEM,
  DISARM_TRAPS,
  SET_TRAP,
  THAUMATURGY,
  PRAYING,
  CLAWING,
  LEVITATION,
  SUMMONING,
  PYROMANCY,
  EVOCATION,
  SORCERY,
  TWO_HANDED_WEAPON,
  WRAITH_FEED,
  HARVESTING,
  AIR_MAGIC,
  EARTH_MAGIC,
  WATER_MAGIC,
  FIRE_MAGIC;

  /** From the best to the worst. */
  public static final ImmutableList<SkillKind> UNARMED =
      ImmutableList.of(KARATE, CLAWING, FLAME_TOUCH, PUNCHING, WRAITH_FEED);

  private static final ImmutableList<SkillKind> ALL = ImmutableList.copyOf(values());

  /** The kind of a skill; {@link #NONE} for any other object. */
  public static SkillKind of(Attributes object) {
    int subtype = object.get(IntField.SUBTYPE);
    return object.type() == ObjectType.SKILL && subtype < ALL.size() ? ALL.get(subtype) : NONE;
  }

  public boolean isCombat() {
    return switch (this) {
      case PUNCHING,
          FLAME_TOUCH,
          KARATE,
          ONE_HANDED_WEAPON,
          MISSILE_WEAPON,
          THROWING,
          CLAWING,
          TWO_HANDED_WEAPON,
          WRAITH_FEED ->
          true;
      default -> false;
    };
  }

  public boolean usesMana() {
    return switch (this) {
      case SORCERY,
          EVOCATION,
          PYROMANCY,
          SUMMONING,
          AIR_MAGIC,
          EARTH_MAGIC,
          WATER_MAGIC,
          FIRE_MAGIC ->
          true;
      default -> false;
    };
  }

  public boolean isUnarmed() {
    return UNARMED.contains(this);
  }

  public boolean isMelee() {
    return isUnarmed() || this == ONE_HANDED_WEAPON || this == TWO_HANDED_WEAPON;
  }
}

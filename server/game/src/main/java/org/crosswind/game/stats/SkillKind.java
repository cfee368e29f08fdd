package org.crosswind.game.stats;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.EnumSet;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;

/** The kinds of skill, each with the subtype of such a skill. */
public enum SkillKind {
  NONE(0),
  LOCKPICKING(1),
  HIDING(2),
  SMITHERY(3),
  BOWYER(4),
  JEWELER(5),
  ALCHEMY(6),
  STEALING(7),
  LITERACY(8),
  BARGAINING(9),
  JUMPING(10),
  DETECT_MAGIC(11),
  ORATORY(12),
  SINGING(13),
  DETECT_CURSE(14),
  FIND_TRAPS(15),
  MEDITATION(16),
  PUNCHING(17),
  FLAME_TOUCH(18),
  KARATE(19),
  CLIMBING(20),
  WOODSMAN(21),
  INSCRIPTION(22),
  ONE_HANDED_WEAPON(23),
  MISSILE_WEAPON(24),
  THROWING(25),
  USE_MAGIC_ITEM(26),
  DISARM_TRAPS(27),
  SET_TRAP(28),
  THAUMATURGY(29),
  PRAYING(30),
  CLAWING(31),
  LEVITATION(32),
  SUMMONING(33),
  PYROMANCY(34),
  EVOCATION(35),
  SORCERY(36),
  TWO_HANDED_WEAPON(37),
  WRAITH_FEED(38),
  HARVESTING(39),
  AIR_MAGIC(40),
  EARTH_MAGIC(41),
  WATER_MAGIC(42),
  FIRE_MAGIC(43);

  /** From the best to the worst. */
  public static final ImmutableList<SkillKind> UNARMED =
      ImmutableList.of(KARATE, CLAWING, FLAME_TOUCH, PUNCHING, WRAITH_FEED);

  private static final ImmutableMap<Integer, SkillKind> BY_NUMBER =
      Maps.uniqueIndex(EnumSet.allOf(SkillKind.class), kind -> kind.number);

  private final int number;

  SkillKind(int number) {
    this.number = number;
  }

  /** The kind of a skill; {@link #NONE} for any other object. */
  public static SkillKind of(Attributes object) {
    return object.type() == ObjectType.SKILL
        ? BY_NUMBER.getOrDefault(object.get(IntField.SUBTYPE), NONE)
        : NONE;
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

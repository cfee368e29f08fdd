package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.EnumSet;

/** The whole-number fields, each with its range. All are 0 by default. */
public enum IntField implements Field {
  TYPE(Range.COUNT),
  SUBTYPE(Range.COUNT),
  CLIENT_TYPE(Range.COUNT),
  STR("Str"),
  DEX("Dex"),
  CON("Con"),
  WIS("Wis"),
  CHA("Cha"),
  INT("Int"),
  POW("Pow"),
  HP,
  MAXHP,
  SP,
  MAXSP,
  GRACE,
  MAXGRACE,
  FOOD,
  DAM,
  WC,
  AC,
  LUCK,
  NROF(Range.COUNT),
  LEVEL,
  DIRECTION,
  MAGIC,
  STATE,
  MATERIAL,
  VALUE,
  WEIGHT,
  CONTAINER,
  ITEM_POWER,
  GEN_SP_ARMOUR,
  ATTACKTYPE,
  WEAPONTYPE,
  PATH_ATTUNED,
  PATH_REPELLED,
  PATH_DENIED,
  INVISIBLE,
  GLOW_RADIUS,
  CONNECTED,
  LAST_HEAL,
  LAST_SP,
  LAST_GRACE,
  LAST_EAT,
  RUN_AWAY,
  PICK_UP,
  WILL_APPLY,
  ATTACK_MOVEMENT,
  MOVE_STATE,
  SOUND_CHANCE,
  CASTING_TIME,
  DURATION,
  RANGE,
  RANGE_MODIFIER,
  DAM_MODIFIER,
  DURATION_MODIFIER,
  ANIM_SPEED,
  SMOOTHLEVEL(Range.BYTE),
  MAP_LAYER(Range.LAYER),
  MOVE_TYPE(Range.MOVES),
  MOVE_BLOCK(Range.MOVES),
  MOVE_ALLOW(Range.MOVES),
  MOVE_ON(Range.MOVES),
  MOVE_OFF(Range.MOVES),
  MOVE_SLOW(Range.MOVES),
  RESIST_PHYSICAL,
  RESIST_MAGIC,
  RESIST_FIRE,
  RESIST_ELECTRICITY,
  RESIST_COLD,
  RESIST_CONFUSION,
  RESIST_ACID,
  RESIST_DRAIN,
  RESIST_WEAPONMAGIC,
  RESIST_GHOSTHIT,
  RESIST_POISON,
  RESIST_SLOW,
  RESIST_PARALYZE,
  RESIST_TURN_UNDEAD,
  RESIST_FEAR,
  RESIST_CANCELLATION,
  RESIST_DEPLETE,
  RESIST_DEATH,
  RESIST_CHAOS,
  RESIST_COUNTERSPELL,
  RESIST_GODPOWER,
  RESIST_HOLYWORD,
  RESIST_BLIND,
  RESIST_INTERNAL,
  RESIST_LIFE_STEALING,
  RESIST_DISEASE,
  BODY_RANGE,
  BODY_ARM,
  BODY_TORSO,
  BODY_HEAD,
  BODY_NECK,
  BODY_SKILL,
  BODY_FINGER,
  BODY_SHOULDER,
  BODY_FOOT,
  BODY_HAND,
  BODY_WRIST,
  BODY_WAIST,
  BODY_LEG;

  /** The values a field may take. Files may give moves and layers by name. */
  public enum Range {
    ANY(-Integer.MAX_VALUE, Integer.MAX_VALUE),
    COUNT(0, Integer.MAX_VALUE),
    BYTE(0, 255),
    LAYER(0, 9),
    MOVES(0, 255);

    public final int min;
    public final int max;

    Range(int min, int max) {
      this.min = min;
      this.max = max;
    }
  }

  public static final ImmutableList<IntField> ALL = ImmutableList.copyOf(values());

  /** The seven statistics of a character. */
  public static final ImmutableList<IntField> STATS = span(STR, POW);

  /** In the order of the attack types' bits. */
  public static final ImmutableList<IntField> RESISTANCES = span(RESIST_PHYSICAL, RESIST_DISEASE);

  public static final ImmutableList<IntField> BODY_SLOTS = span(BODY_RANGE, BODY_LEG);

  private final String key;
  private final Range range;

  IntField() {
    this(Range.ANY);
  }

  IntField(Range range) {
    this.key = Ascii.toLowerCase(name());
    this.range = range;
  }

  IntField(String key) {
    this.key = key;
    this.range = Range.ANY;
  }

  private static ImmutableList<IntField> span(IntField first, IntField last) {
    return ImmutableList.copyOf(EnumSet.range(first, last));
  }

  @Override
  public String key() {
    return key;
  }

  public Range range() {
    return range;
  }

  /** The nearest value that the field can hold. */
  public int clamp(long value) {
    return (int) Math.max(range.min, Math.min(range.max, value));
  }
}

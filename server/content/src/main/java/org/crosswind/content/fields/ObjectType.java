package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.Arrays;

/** The object types, by the numbers of the type field. */
public enum ObjectType {
  NONE(0),
  PLAYER(1),
  TRANSPORT(2),
  ROD(3),
  TREASURE(4),
  POTION(5),
  FOOD(6),
  POISON(7),
  BOOK(8),
  CLOCK(9),
  DRAGON_FOCUS(10),
  ARROW(13),
  BOW(14),
  WEAPON(15),
  ARMOUR(16),
  PEDESTAL(17),
  ALTAR(18),
  LOCKED_DOOR(20),
  SPECIAL_KEY(21),
  MAP(22),
  DOOR(23),
  KEY(24),
  TIMED_GATE(26),
  TRIGGER(27),
  GRIMREAPER(28),
  MAGIC_EAR(29),
  TRIGGER_BUTTON(30),
  TRIGGER_ALTAR(31),
  TRIGGER_PEDESTAL(32),
  SHIELD(33),
  HELMET(34),
  MONEY(36),
  CLASS(37),
  AMULET(39),
  PLAYER_MOVER(40),
  TELEPORTER(41),
  CREATOR(42),
  SKILL(43),
  EARTHWALL(45),
  GOLEM(46),
  THROWN_OBJECT(48),
  BLINDNESS(49),
  GOD(50),
  DETECTOR(51),
  TRIGGER_MARKER(52),
  DEAD_OBJECT(53),
  DRINK(54),
  MARKER(55),
  HOLY_ALTAR(56),
  PLAYER_CHANGER(57),
  BATTLEGROUND(58),
  PEACEMAKER(59),
  GEM(60),
  FIREWALL(62),
  CHECK_INV(64),
  MOOD_FLOOR(65),
  EXIT(66),
  ENCOUNTER(67),
  SHOP_FLOOR(68),
  SHOP_MAT(69),
  RING(70),
  FLOOR(71),
  FLESH(72),
  INORGANIC(73),
  SKILL_TOOL(74),
  LIGHTER(75),
  WALL(77),
  MISC_OBJECT(79),
  MONSTER(80),
  LAMP(82),
  DUPLICATOR(83),
  SPELLBOOK(85),
  CLOAK(87),
  SPINNER(90),
  GATE(91),
  BUTTON(92),
  HANDLE(93),
  HOLE(94),
  TRAPDOOR(95),
  SIGN(98),
  BOOTS(99),
  GLOVES(100),
  SPELL(101),
  SPELL_EFFECT(102),
  CONVERTER(103),
  BRACERS(104),
  POISONING(105),
  SAVEBED(106),
  WAND(109),
  SCROLL(111),
  DIRECTOR(112),
  GIRDLE(113),
  FORCE(114),
  POTION_RESIST_EFFECT(115),
  EVENT_CONNECTOR(116),
  CLOSE_CONTAINER(121),
  CONTAINER(122),
  ARMOUR_IMPROVER(123),
  WEAPON_IMPROVER(124),
  SKILLSCROLL(130),
  DEEP_SWAMP(138),
  IDENTIFY_ALTAR(139),
  SHOP_INVENTORY(150),
  RUNE(154),
  TRAP(155),
  POWER_CRYSTAL(156),
  CORPSE(157),
  DISEASE(158),
  SYMPTOM(159),
  BUILDER(160),
  MATERIAL(161),
  MIMIC(162),
  LIGHTABLE(163);

  private static final ObjectType[] BY_NUMBER = new ObjectType[256];

  private static final ImmutableSet<ObjectType> IDENTIFIABLE =
      Sets.immutableEnumSet(
          ROD,
          POTION,
          FOOD,
          POISON,
          BOOK,
          ARROW,
          BOW,
          WEAPON,
          ARMOUR,
          SHIELD,
          HELMET,
          AMULET,
          DRINK,
          GEM,
          RING,
          FLESH,
          INORGANIC,
          SPELLBOOK,
          CLOAK,
          BOOTS,
          GLOVES,
          BRACERS,
          WAND,
          SCROLL,
          GIRDLE,
          CLOSE_CONTAINER,
          CONTAINER,
          ARMOUR_IMPROVER,
          WEAPON_IMPROVER,
          SKILLSCROLL,
          POWER_CRYSTAL,
          MIMIC,
          SKILL_TOOL);

  static {
    Arrays.fill(BY_NUMBER, NONE);
    for (ObjectType type : values()) {
      BY_NUMBER[type.number] = type;
    }
  }

  private final int number;

  ObjectType(int number) {
    this.number = number;
  }

  /** A number that names no type counts as {@link #NONE}. */
  public static ObjectType of(int number) {
    return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[number] : NONE;
  }

  public int number() {
    return number;
  }

  public String title() {
    return Ascii.toLowerCase(name()).replace('_', ' ');
  }

  /** Whether such things keep their secrets until they are identified. */
  public boolean isIdentifiable() {
    return IDENTIFIABLE.contains(this);
  }

  /** What can_use_weapon allows. */
  public boolean isWeapon() {
    return this == WEAPON || this == BOW || this == ARROW;
  }

  /** What can_use_armour allows. */
  public boolean isArmour() {
    return this == ARMOUR || this == HELMET || this == BOOTS || this == GLOVES;
  }

  public boolean isWorn() {
    return isArmour()
        || this == SHIELD
        || this == RING
        || this == AMULET
        || this == GIRDLE
        || this == BRACERS
        || this == CLOAK;
  }
}

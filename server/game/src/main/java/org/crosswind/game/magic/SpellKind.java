package org.crosswind.game.magic;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.EnumSet;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;

/** The kinds of spell, each with the subtype of such a spell and of the effect that it leaves. */
public enum SpellKind {
  NONE(0),
  RAISE_DEAD(1),
  RUNE(2),
  MAKE_MARK(3),
  BOLT(4),
  BULLET(5),
  EXPLOSION(6),
  CONE(7),
  BOMB(8),
  WONDER(9),
  SMITE(10),
  MAGIC_MISSILE(11),
  SUMMON_GOLEM(12),
  DIMENSION_DOOR(13),
  MAGIC_MAPPING(14),
  MAGIC_WALL(15),
  DESTRUCTION(16),
  PERCEIVE_SELF(17),
  WORD_OF_RECALL(18),
  INVISIBLE(19),
  PROBE(20),
  HEALING(21),
  CREATE_FOOD(22),
  EARTH_TO_DUST(23),
  CHANGE_ABILITY(24),
  BLESS(25),
  CURSE(26),
  SUMMON_MONSTER(27),
  CHARGING(28),
  POLYMORPH(29),
  ALCHEMY(30),
  REMOVE_CURSE(31),
  IDENTIFY(32),
  DETECTION(33),
  MOOD_CHANGE(34),
  MOVING_BALL(35),
  SWARM(36),
  CHANGE_MANA(37),
  DISPEL_RUNE(38),
  CREATE_MISSILE(39),
  CONSECRATE(40),
  ANIMATE_WEAPON(41),
  LIGHT(42),
  CHANGE_MAP_LIGHT(43),
  FAERY_FIRE(44),
  CAUSE_DISEASE(45),
  AURA(46),
  TOWN_PORTAL(47),
  UNUSED(48),
  ITEM_CURSE_BLESS(49),
  ELEMENTAL_SHIELD(50);

  private static final ImmutableMap<Integer, SpellKind> BY_NUMBER =
      Maps.uniqueIndex(EnumSet.allOf(SpellKind.class), SpellKind::number);

  private final int number;

  SpellKind(int number) {
    this.number = number;
  }

  public static SpellKind of(Attributes spellOrEffect) {
    return BY_NUMBER.getOrDefault(spellOrEffect.get(IntField.SUBTYPE), NONE);
  }

  /** The subtype that content files give it. */
  public int number() {
    return number;
  }
}

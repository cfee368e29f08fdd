package org.crosswind.game.magic;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;

/** The subtype of a spell, and of the effect that it leaves in the world, in order from 1. */
public enum SpellKind {
  NONE,
  RAISE_DEAD,
  RUNE,
  MAKE_MARK,
  BOLT,
  BULLET,
  EXPLOSION,
  CONE,
  BOMB,
  WONDER,
  SMITE,
  MAGIC_MISSILE,
  SUMMON_GOLEM,
  DIMENSION_DOOR,
  MAGIC_MAPPING,
  MAGIC_WALL,
  DESTRUCTION,
  PERCEIVE_SELF,
  WORD_OF_RECALL,
  INVISIBLE,
  PROBE,
  HEALING,
  CREATE_FOOD,
  EARTH_TO_DUST,
  CHANGE_ABILITY,
  BLESS,
  CURSE,
  SUMMON_MONSTER,
  CHARGING,
  POLYMORPH,
  ALCHEMY,
  REMOVE_CURSE,
  IDENTIFY,
  DETECTION,
  MOOD_CHANGE,
  MOVING_BALL,
  SWARM,
  CHANGE_MANA,
  DISPEL_RUNE,
  CREATE_MISSILE,
  CONSECRATE,
  ANIMATE_WEAPON,
  LIGHT,
  CHANGE_MAP_LIGHT,
  FAERY_FIRE,
  CAUSE_DISEASE,
  AURA,
  TOWN_PORTAL,
  UNUSED,
  ITEM_CURSE_BLESS,
  ELEMENTAL_SHIELD;

  private static final ImmutableList<SpellKind> ALL = ImmutableList.copyOf(values());

  public static SpellKind of(Attributes spellOrEffect) {
    int subtype = spellOrEffect.get(IntField.SUBTYPE);
    return subtype < ALL.size() ? ALL.get(subtype) : NONE;
  }

  public int number() {
    return ordinal();
  }
}

package org.crosswind.game.stats;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.fields.ArmourFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The sum of the bonuses of a creature's applied equipment and forces. */
public final class Gear {
  private static final ImmutableList<Flag> FLAGS_FROM_ITEMS =
      ImmutableList.of(
          Flag.LIFESAVE,
          Flag.REFLECT_SPELL,
          Flag.REFLECT_MISSILE,
          Flag.STEALTH,
          Flag.XRAYS,
          Flag.IS_BLIND,
          Flag.CAN_SEE_IN_DARK,
          Flag.CONFUSED,
          Flag.UNDEAD,
          Flag.MAKE_INVISIBLE);
  private static final ImmutableList<IntField> BITS_FROM_ITEMS =
      ImmutableList.of(
          IntField.PATH_ATTUNED, IntField.PATH_REPELLED, IntField.PATH_DENIED, IntField.MOVE_TYPE);

  /** The fastest that anyone can move. */
  private static final double SPEED_LIMIT = 9;

  private final GameObject owner;
  private final List<GameObject> active;

  public Gear(GameObject owner) {
    this.owner = owner;
    active = Lists.reverse(owner.contents()).stream().filter(Gear::affectsOwner).toList();
  }

  /** The praying skill carries a god's gifts, so it counts even when it is not in use. */
  private static boolean affectsOwner(GameObject item) {
    ObjectType type = item.type();
    boolean inert =
        type == ObjectType.CONTAINER
            || type == ObjectType.CLOSE_CONTAINER
            || type == ObjectType.POTION;
    return (item.is(Flag.APPLIED) && !inert) || SkillKind.of(item) == SkillKind.PRAYING;
  }

  private int sum(ToIntFunction<GameObject> part) {
    return active.stream().mapToInt(part).sum();
  }

  public int total(IntField field) {
    return sum(item -> item.get(field));
  }

  /**
   * The total of a field that only equipment and afflictions give a meaning to: hp, sp and grace as
   * regeneration, food as digestion.
   */
  public int sustaining(IntField field) {
    return sum(
        item ->
            switch (item.type()) {
              case WEAPON, DISEASE, FORCE, SKILL -> item.get(field);
              default -> item.type().isWorn() ? item.get(field) : 0;
            });
  }

  public int itemPower() {
    return sustaining(IntField.ITEM_POWER)
        + sum(
            item ->
                item.type() == ObjectType.BOW || item.type() == ObjectType.SKILL_TOOL
                    ? item.get(IntField.ITEM_POWER)
                    : 0);
  }

  public @Nullable GameObject applied(ObjectType type) {
    return active.stream()
        .filter(item -> item.type() == type && item.is(Flag.APPLIED))
        .findFirst()
        .orElse(null);
  }

  /** Writes the owner's flags, resistances and the like, starting from its natural ones. */
  public void confer(Attributes natural, int naturalArmour) {
    for (Flag flag : FLAGS_FROM_ITEMS) {
      owner.set(flag, natural.is(flag) || active.stream().anyMatch(item -> item.is(flag)));
    }
    for (IntField field : BITS_FROM_ITEMS) {
      int bits =
          active.stream()
              .mapToInt(item -> item.get(field))
              .reduce(natural.get(field), (a, b) -> a | b);
      owner.set(field, field == IntField.MOVE_TYPE ? moves(bits) : bits);
    }
    for (IntField field : IntField.RESISTANCES) {
      owner.set(
          field,
          resistance(
              field, field == IntField.RESIST_PHYSICAL ? naturalArmour : natural.get(field)));
    }
    int attacks =
        active.stream()
            .filter(item -> item.type() != ObjectType.BOW && item.type() != ObjectType.SYMPTOM)
            .mapToInt(item -> item.get(IntField.ATTACKTYPE))
            .reduce(0, (a, b) -> a | b);
    int own = natural.get(IntField.ATTACKTYPE);
    owner.set(
        IntField.ATTACKTYPE,
        owner.type() == ObjectType.PLAYER && attacks != 0 ? attacks : attacks | own);
    owner.set(IntField.LUCK, (long) natural.get(IntField.LUCK) + total(IntField.LUCK));
    // A light shines whether it is applied or not.
    owner.set(
        IntField.GLOW_RADIUS,
        owner.contents().stream()
            .mapToInt(item -> item.get(IntField.GLOW_RADIUS))
            .reduce(natural.get(IntField.GLOW_RADIUS), Math::max));
    WeaponFields.setSlays(
        owner,
        Stream.of(applied(ObjectType.WEAPON), applied(ObjectType.SKILL))
            .filter(Objects::nonNull)
            .map(WeaponFields::slays)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(WeaponFields.slays(natural)));
  }

  private static int moves(int bits) {
    return bits == 0 ? Moves.WALK : (bits & Moves.FLYING) != 0 ? bits & ~Moves.WALK : bits;
  }

  /**
   * Each protection covers its percentage of what the others leave, and vulnerabilities add up the
   * same way. A potion's resistance replaces the result if it is higher, or negative.
   */
  private int resistance(IntField field, int natural) {
    int protection = Math.max(0, natural);
    int weakness = Math.max(0, -natural);
    int potion = 0;
    for (GameObject item : active) {
      int percent = item.get(field);
      if (item.type() == ObjectType.POTION_RESIST_EFFECT) {
        potion = potion == 0 ? percent : Math.max(potion, percent);
      } else if (percent > 0) {
        protection += (100 - protection) * percent / 100;
      } else {
        weakness += (100 - weakness) * -percent / 100;
      }
    }
    int result = protection - weakness;
    return potion < 0 || (potion > 0 && potion > result) ? potion : result;
  }

  /** How much better the armour class is. */
  public int armourClass() {
    return sumWithBestArmour(
        item -> {
          int bonus =
              item.get(IntField.AC) == 0 ? 0 : item.get(IntField.AC) + item.get(IntField.MAGIC);
          return item.type() == ObjectType.WEAPON ? Math.max(0, bonus) : bonus;
        });
  }

  /** How much better the weapon class is. */
  public int weaponClass() {
    return sumWithBestArmour(
        item ->
            item.get(IntField.WC)
                + (item.type() == ObjectType.SKILL && item.get(IntField.WC) != 0
                    ? item.get(IntField.MAGIC)
                    : 0));
  }

  /**
   * Of body armour, bracers and forces only the best counts. Everything else adds up, as do a
   * serpentman's bracers.
   */
  private int sumWithBestArmour(ToIntFunction<GameObject> bonus) {
    boolean bracersAdd = StockName.SERPENTMAN.is(owner.archetype());
    int best = 0;
    int added = 0;
    for (GameObject item : active) {
      ObjectType type = item.type();
      if (type == ObjectType.ARMOUR
          || type == ObjectType.FORCE
          || (type == ObjectType.BRACERS && !bracersAdd)) {
        best = Math.max(best, bonus.applyAsInt(item));
      } else if (type.isWorn()
          || type == ObjectType.WEAPON
          || (type == ObjectType.SKILL && item.is(Flag.APPLIED))) {
        added += bonus.applyAsInt(item);
      }
    }
    return best + added;
  }

  public int damage() {
    return sum(
        item -> {
          int damage = item.get(IntField.DAM);
          int magic = item.get(IntField.MAGIC);
          return switch (item.type()) {
            case WEAPON -> damage + magic;
            case SKILL ->
                damage > 0 && item.is(Flag.APPLIED)
                    ? damage * (1 + item.get(IntField.LEVEL) / 9) + magic
                    : 0;
            case ARMOUR -> 0;
            default -> item.type().isWorn() && damage != 0 ? damage + magic : 0;
          };
        });
  }

  /** How much the weapon, or the unarmed skill, slows each blow. */
  public int swingDelay() {
    GameObject weapon = applied(ObjectType.WEAPON);
    GameObject skill = applied(ObjectType.SKILL);
    if (weapon != null) {
      return Math.max(0, (2 * GearFields.swingDelay(weapon) - weapon.get(IntField.MAGIC)) / 2);
    }
    return skill != null && skill.get(IntField.DAM) > 0
        ? Math.max(0, GearFields.swingDelay(skill))
        : 0;
  }

  /** The speed that magic items and forces add. */
  public double haste() {
    return active.stream()
            .filter(item -> item.type() != ObjectType.SKILL)
            .mapToDouble(item -> (double) GearFields.speedBonus(item))
            .sum()
        / 30;
  }

  /** A speed after sickness, the limit that armour sets, and haste. */
  public double speed(double unhindered) {
    double share = 1;
    double limit = SPEED_LIMIT;
    for (GameObject item : active) {
      switch (item.type()) {
        case SYMPTOM -> {
          int percent = GearFields.speedPercent(item);
          share = percent == 0 ? share : Math.min(share, percent / 100.0);
        }
        case ARMOUR, BRACERS, FORCE -> {
          int tenths = ArmourFields.maxSpeed(item);
          limit = tenths == 0 ? limit : Math.min(limit, tenths / 10.0);
        }
        default -> {}
      }
    }
    return Math.min(unhindered * share, limit) + haste();
  }
}

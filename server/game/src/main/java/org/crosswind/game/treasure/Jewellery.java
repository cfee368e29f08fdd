package org.crosswind.game.treasure;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.EnumSet;
import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.world.GameObject;

/** The random powers of plain rings and amulets, which now and then turn up on other gear too. */
final class Jewellery {
  private enum Power {
    STAT,
    DAM,
    WC,
    SUSTENANCE,
    AC,
    RESISTANCE,
    REFLECT_SPELL_OR_HP,
    REFLECT_MISSILE_OR_SP,
    SPEED,
    NOTHING
  }

  /** Out of 25 for a ring. Penalties come only from the first four. */
  private static final ImmutableMap<Power, Integer> ODDS =
      ImmutableMap.of(
          Power.STAT,
          7,
          Power.DAM,
          1,
          Power.WC,
          1,
          Power.SUSTENANCE,
          1,
          Power.AC,
          1,
          Power.RESISTANCE,
          9,
          Power.REFLECT_SPELL_OR_HP,
          1,
          Power.REFLECT_MISSILE_OR_SP,
          1,
          Power.SPEED,
          1,
          Power.NOTHING,
          2);

  private static final ImmutableList<AttackType> RESISTIBLE =
      ImmutableList.copyOf(
          EnumSet.complementOf(
              EnumSet.of(
                  AttackType.WEAPONMAGIC,
                  AttackType.CANCELLATION,
                  AttackType.CHAOS,
                  AttackType.COUNTERSPELL,
                  AttackType.GODPOWER,
                  AttackType.INTERNAL)));
  private static final int MAX_RESISTANCE = 35;

  private final Dice dice;

  Jewellery(Dice dice) {
    this.dice = dice;
  }

  /** A cursed weapon or armour may have a further drawback; bracers may have a power either way. */
  void addBonusOrDrawback(GameObject item) {
    boolean cursed = item.is(Flag.CURSED);
    if (item.type() != ObjectType.BRACERS) {
      if (cursed && dice.oneIn(4)) {
        addPower(item, false, 1);
      }
    } else if (dice.oneIn(cursed ? 5 : 20)) {
      addPower(item, !cursed, 3);
    }
  }

  /**
   * Only the archetypes "ring" and "amulet" get random powers; other rings and amulets keep their
   * own.
   */
  void makeRingOrAmulet(GameObject item, boolean onlyGood) {
    boolean ring = StockName.RING.is(item.archetype());
    if (!ring && !StockName.AMULET.is(item.archetype())) {
      return;
    }
    Animation looks = item.animation();
    if (looks != null && !looks.frames().isEmpty()) {
      item.setFace(dice.pick(looks.frames()));
    }
    scaleValue(item, ring ? 1 : 5, 1);
    boolean cursed = item.is(Flag.CURSED) || (!onlyGood && dice.oneIn(3));
    item.set(Flag.CURSED, cursed);
    addPower(item, !cursed, 1);
    if (ring && dice.oneIn(4)) {
      addPower(item, dice.oneIn(2) && !cursed, 3);
      if (dice.oneIn(4)) {
        addPower(item, dice.oneIn(3) && !cursed, 5);
      }
    }
  }

  /**
   * @param premium what a good power multiplies the value by, besides its own worth
   */
  private void addPower(GameObject item, boolean good, int premium) {
    int size = dice.below(27) < 2 ? 2 : 1;
    int bonus = good ? size : -size;
    scaleValue(item, good ? premium : 1, 1);
    boolean amulet = item.type() == ObjectType.AMULET;
    switch (amulet ? amuletPower() : ringPower(good)) {
      case STAT -> item.add(dice.pick(IntField.STATS), bonus);
      case DAM -> item.add(IntField.DAM, bonus);
      case WC -> item.add(IntField.WC, bonus);
      case SUSTENANCE -> item.add(IntField.FOOD, bonus);
      case AC -> item.add(IntField.AC, bonus);
      case RESISTANCE -> resist(item, size, good);
      case REFLECT_SPELL_OR_HP ->
          addReflectionOrRegeneration(item, amulet, Flag.REFLECT_SPELL, 11, IntField.HP, 4);
      case REFLECT_MISSILE_OR_SP ->
          addReflectionOrRegeneration(item, amulet, Flag.REFLECT_MISSILE, 9, IntField.SP, 3);
      case SPEED -> {
        item.add(LongField.EXP, bonus);
        scaleValue(item, 2, 3);
      }
      case NOTHING -> {}
    }
    scaleValue(item, 2 * size, good ? 1 : 3);
  }

  private Power ringPower(boolean good) {
    List<Power> powers = ODDS.keySet().asList();
    return requireNonNull(
        dice.pick(
            good ? powers : powers.subList(0, Power.RESISTANCE.ordinal()),
            power -> ODDS.getOrDefault(power, 0)));
  }

  private Power amuletPower() {
    return dice.pick(
        dice.oneIn(21)
            ? List.of(Power.REFLECT_SPELL_OR_HP, Power.REFLECT_MISSILE_OR_SP)
            : List.of(Power.AC, Power.RESISTANCE));
  }

  /** An amulet gets the reflection flag, and a ring a point of regeneration. */
  private static void addReflectionOrRegeneration(
      GameObject item,
      boolean amulet,
      Flag reflection,
      int amuletWorth,
      IntField restored,
      int ringWorth) {
    if (amulet) {
      item.set(reflection, true);
    } else {
      item.set(restored, 1);
    }
    scaleValue(item, amulet ? amuletWorth : ringWorth, 1);
  }

  private void resist(GameObject item, int size, boolean good) {
    int spread = 5 + size;
    int percent = 6 + dice.roll(4, spread);
    List<AttackType> free =
        RESISTIBLE.stream().filter(attack -> item.get(attack.resistance()) == 0).toList();
    if (!free.isEmpty()) {
      item.set(
          dice.pick(free).resistance(),
          good ? Math.min(MAX_RESISTANCE, percent) : -2 * percent - dice.below(spread));
    }
  }

  private static void scaleValue(GameObject item, int times, int over) {
    item.set(IntField.VALUE, (long) item.get(IntField.VALUE) * times / over);
  }
}

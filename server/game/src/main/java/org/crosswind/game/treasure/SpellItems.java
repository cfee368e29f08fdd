package org.crosswind.game.treasure;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.world.GameObject;

/**
 * The level, charges and value of a generated item that holds a spell. A spell's value is a factor,
 * and its nrof the charges it gives.
 */
final class SpellItems {
  private static final int MAX_LEVEL = 110;

  private final Dice dice;
  private final SpellCosts costs;

  SpellItems(Dice dice, SpellCosts costs) {
    this.dice = dice;
    this.costs = costs;
  }

  void charge(GameObject item, int difficulty, boolean onlyGood) {
    GameObject spell = item.inventory().find(ObjectType.SPELL);
    if (spell == null) {
      return;
    }
    // Levels come in the smallest step at which the spell gets any better.
    OptionalInt step =
        Stream.of(IntField.DAM_MODIFIER, IntField.RANGE_MODIFIER, IntField.DURATION_MODIFIER)
            .mapToInt(spell::get)
            .filter(n -> n != 0)
            .min();
    boolean fixed =
        item.type() == ObjectType.SPELLBOOK || (item.type() == ObjectType.WAND && step.isEmpty());
    int least = spell.get(IntField.LEVEL);
    int level =
        fixed ? least : Math.min(MAX_LEVEL, least + step.orElse(5) * dice.between(0, difficulty));
    item.set(IntField.LEVEL, level);
    item.set(
        IntField.VALUE,
        (long) item.get(IntField.VALUE)
            * spell.get(IntField.VALUE)
            * (level + 50)
            / Math.max(1, least + 50));
    switch (item.type()) {
      case WAND -> {
        item.set(IntField.FOOD, spell.get(IntField.NROF));
        item.set(IntField.NROF, 1);
      }
      case ROD -> {
        item.set(
            IntField.MAXHP,
            Math.max(2L, item.get(IntField.MAXHP))
                * Math.max(costs.mana(spell, level), costs.grace(spell, level)));
        item.set(IntField.HP, item.get(IntField.MAXHP));
      }
      case SCROLL -> {
        item.set(LongField.EXP, item.get(IntField.VALUE) / 5);
        item.set(IntField.NROF, spell.get(IntField.NROF));
        maybeCurseOrBless(item, onlyGood ? 0 : 20, 2);
      }
      default -> {
        item.set(LongField.EXP, item.get(IntField.VALUE));
        maybeCurseOrBless(item, onlyGood ? 0 : 5, 1);
      }
    }
  }

  private void maybeCurseOrBless(GameObject item, int cursedPercent, int blessedPercent) {
    if (dice.percent(cursedPercent)) {
      item.set(dice.oneIn(6) ? Flag.DAMNED : Flag.CURSED, true);
    } else if (dice.percent(blessedPercent)) {
      item.set(Flag.BLESSED, true);
    }
  }
}

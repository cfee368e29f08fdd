package org.crosswind.game.monsters;

import com.google.common.collect.ImmutableSet;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.RandomChoice;
import org.crosswind.game.fields.DeviceFields;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a spell for a monster to cast, from what it knows or carries. It pays for a spell even if
 * that fails.
 */
public final class Sorcery {
  /**
   * The subtypes of spell that are of use in a fight: bolt, bullet, explosion, cone, bomb, smite,
   * magic missile, golem, wall, summoning, moving ball, swarm and invisibility.
   */
  private static final ImmutableSet<Integer> COMBAT_SUBTYPES =
      ImmutableSet.of(4, 5, 6, 7, 8, 10, 11, 12, 15, 27, 35, 36, 19);

  private final SpellCosts costs;
  private final Dice dice;
  private final Events events;

  public Sorcery(SpellCosts costs, Dice dice, Events events) {
    this.costs = costs;
    this.dice = dice;
    this.events = events;
  }

  /** The spell that the item is or holds, if it is any use in a fight. */
  static @Nullable GameObject spellOf(GameObject item) {
    GameObject spell =
        item.type() == ObjectType.SPELL ? item : item.inventory().find(ObjectType.SPELL);
    return spell != null && COMBAT_SUBTYPES.contains(spell.get(IntField.SUBTYPE)) ? spell : null;
  }

  /** One of the spells it knows or has a book of, if it can pay for that one. */
  boolean cast(GameObject monster, GameObject part, Direction direction) {
    var choice = new RandomChoice<GameObject>(dice);
    for (GameObject item = monster.firstItem(); item != null; item = item.above()) {
      GameObject spell =
          item.type() == ObjectType.SPELL || item.type() == ObjectType.SPELLBOOK
              ? spellOf(item)
              : null;
      if (spell != null) {
        choice.offer(spell);
      }
    }
    GameObject chosen = choice.chosen();
    if (chosen == null) {
      return false;
    }
    int mana = costs.mana(chosen, monster.get(IntField.LEVEL));
    int grace = costs.grace(chosen, monster.get(IntField.LEVEL));
    boolean onItself = chosen.get(IntField.RANGE) <= 1 || chosen.get(IntField.DAM) < 0;
    if (mana > monster.get(IntField.SP) || grace > monster.get(IntField.GRACE)) {
      return false;
    }
    monster.add(IntField.SP, -mana);
    monster.add(IntField.GRACE, -grace);
    events.handler(Gestures.BY_MONSTER).accept(monster, chosen.get(TextField.ANIM_SUFFIX));
    return invoke(part, monster, chosen, onItself ? Direction.STAY : direction);
  }

  boolean read(GameObject monster, GameObject part, Direction direction) {
    GameObject scroll =
        monster.inventory().find(item -> item.type() == ObjectType.SCROLL && spellOf(item) != null);
    GameObject spell = scroll == null ? null : spellOf(scroll);
    if (scroll == null
        || spell == null
        || !invoke(
            part, scroll, spell, spell.get(IntField.RANGE) == 0 ? Direction.STAY : direction)) {
      return false;
    }
    scroll.consume(1);
    return true;
  }

  /**
   * Fires the newest wand that has a charge, or rod that has its spell's base cost left. A rod then
   * pays the cost at its own level.
   */
  boolean zap(GameObject monster, GameObject part, Direction direction) {
    for (GameObject item = monster.inventory().top(); item != null; item = item.below()) {
      boolean wand = item.type() == ObjectType.WAND;
      GameObject spell =
          wand || item.type() == ObjectType.ROD ? item.inventory().find(ObjectType.SPELL) : null;
      if (spell != null
          && DeviceFields.energy(item)
              >= (wand ? 1 : Math.max(spell.get(IntField.SP), spell.get(IntField.GRACE)))) {
        int level = item.get(IntField.LEVEL);
        DeviceFields.spend(
            item, wand ? 1 : Math.max(costs.mana(spell, level), costs.grace(spell, level)));
        invoke(part, item, spell, direction);
        return true;
      }
    }
    return false;
  }

  private boolean invoke(
      GameObject part, GameObject source, GameObject spell, Direction direction) {
    return events.handler(SpellCaster.CALL).cast(part, source, spell, direction);
  }
}

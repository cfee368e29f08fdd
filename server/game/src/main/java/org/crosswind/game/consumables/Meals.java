package org.crosswind.game.consumables;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.races.DragonDiet;
import org.crosswind.game.stats.Pools;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** Eating and drinking food, drink and flesh. */
public final class Meals implements Behaviour {

  private static final int FOOD_PER_HIT_POINT = 50;

  private final Leftovers leftovers;
  private final DragonDiet dragonDiet;
  private final Sensations sensations;
  private final Afflictions afflictions;
  private final Harm harm;

  public Meals(
      Leftovers leftovers,
      DragonDiet dragonDiet,
      Sensations sensations,
      Afflictions afflictions,
      Harm harm) {
    this.leftovers = leftovers;
    this.dragonDiet = dragonDiet;
    this.sensations = sensations;
    this.afflictions = afflictions;
    this.harm = harm;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    String verb = self.type() == ObjectType.DRINK ? "drink" : "eat";
    Refusal.unless(
        !self.is(Flag.NO_PICK),
        Tone.APPLY_FAILED,
        "The " + self.name() + " is not there for you to " + verb + ".");
    if (user.type() != ObjectType.PLAYER) {
      user.set(IntField.HP, user.get(IntField.MAXHP));
    } else if (Skills.feedsOnLife(user)) {
      Player.tell(
          user,
          Tone.APPLY_FAILED,
          "You " + verb + " the " + self.name() + ", but only the living can feed you.");
    } else {
      if (!self.is(Flag.CURSED)) {
        Player.tell(user, Tone.APPLIED, "You " + verb + " the " + self.name() + ".");
      }
      digest(self, user);
    }
    leftovers.swallow(self, user);
    return true;
  }

  private void digest(GameObject food, GameObject eater) {
    boolean dragonsMeat = !food.is(Flag.CURSED) && dragonDiet.digest(eater, food);
    if (!dragonsMeat && food.get(TextField.TITLE) != null) {
      enchant(food, eater);
    }
    if (food.is(Flag.CURSED)) {
      Player.tell(
          eater,
          MessageType.APPLY_CURSED.plain(),
          "The "
              + food.name()
              + " is foul"
              + (food.get(IntField.HP) == 0 ? "" : ", and poisons you")
              + (food.get(IntField.SP) == 0 ? "" : ", and saps your mana")
              + ".");
      Pools.drain(eater, IntField.SP, Math.abs(food.get(IntField.SP)));
      if (food.get(IntField.HP) != 0) {
        harm.deal(eater, food, Math.abs(food.get(IntField.HP)), AttackType.POISON);
      }
      return;
    }

    nourish(food, eater);
  }

  /** Food beyond a full stomach is wasted, and slows the eater down. */
  private void nourish(GameObject food, GameObject eater) {
    int taken = Math.min(food.get(IntField.FOOD), Pools.MAX_FOOD - eater.get(IntField.FOOD));
    int wasted = food.get(IntField.FOOD) - taken;
    eater.add(IntField.FOOD, taken);
    heal(eater, taken / FOOD_PER_HIT_POINT);
    if (wasted > 0) {
      boolean gorged = wasted > Pools.MAX_FOOD / 4;
      Player.tell(
          eater,
          MessageType.ATTRIBUTE_BAD_EFFECT_START.plain(),
          "That was " + (gorged ? "far " : "") + "more than you had room for, and it slows you.");
      afflictions.slow(eater, gorged ? 10 : 5);
    }
  }

  private static void heal(GameObject eater, int amount) {
    Pools.fill(eater, IntField.HP, amount, eater.get(IntField.MAXHP));
  }

  /**
   * Food with a title lends its statistics and half its resistances, for a second to every four
   * points of food.
   */
  private void enchant(GameObject food, GameObject eater) {
    if (IntField.STATS.stream().anyMatch(stat -> food.get(stat) != 0)
        || IntField.RESISTANCES.stream().anyMatch(field -> food.get(field) > 0)) {
      leftovers.addForce(
          eater,
          food.get(IntField.FOOD) / 4,
          force -> {
            IntField.STATS.forEach(stat -> force.set(stat, food.get(stat)));
            IntField.RESISTANCES.forEach(
                field -> force.set(field, Math.max(0, food.get(field)) / 2));
            sensations.tellBonuses(eater, force);
          });
    }
  }
}

package org.crosswind.game.afflictions;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.crosswind.content.Internal;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.GameObject;

/**
 * Counts down forces, blindness and objects marked is_used_up each turn, and removes them when they
 * run out.
 */
public final class Expiry implements ActiveBehaviour {
  private static final Tone WANING = MessageType.SPELL_INFO.in(Tone.Colour.NAVY);
  private static final Tone USED_UP = MessageType.ITEM_REMOVE.plain();

  private static final String FIRST_WARNING = "spell_expiry_warn_1";
  private static final String LAST_WARNING = "spell_expiry_warn_2";

  private final Afflictions afflictions;
  private final Consumer<GameObject> destroyer;

  private final BiConsumer<GameObject, Runnable> reporter;

  public Expiry(Afflictions afflictions, Consumer<GameObject> destroyer) {
    this(afflictions, destroyer, (holder, change) -> change.run());
  }

  /**
   * @param reporter makes a change to a creature, and tells it which of its figures changed
   */
  @Internal
  public Expiry(
      Afflictions afflictions,
      Consumer<GameObject> destroyer,
      BiConsumer<GameObject, Runnable> reporter) {
    this.afflictions = afflictions;
    this.destroyer = destroyer;
    this.reporter = reporter;
  }

  /** Has a force warn its holder twice, when it has so many turns left. */
  @Internal
  public static void warnAt(GameObject force, int first, int last) {
    force.setExtra(FIRST_WARNING, Integer.toString(first));
    force.setExtra(LAST_WARNING, Integer.toString(last));
  }

  /** Makes a turn of an object that is frozen in an ice cube cost ten, so that it keeps. */
  @Internal
  public static void slowInIce(GameObject object) {
    GameObject holder = object.holder();
    if (holder != null && StockName.ICECUBE.is(holder.archetype())) {
      TurnCost.turns(object, 9);
    }
  }

  private static boolean isForce(GameObject object) {
    return object.type() == ObjectType.FORCE || object.type() == ObjectType.POTION_RESIST_EFFECT;
  }

  /** A force counts its duration down, and blindness its food. */
  @Override
  public void onTurn(GameObject self) {
    countDown(self, isForce(self) ? IntField.DURATION : IntField.FOOD);
  }

  private void countDown(GameObject effect, IntField left) {
    effect.add(left, -1);
    String turns = Integer.toString(effect.get(left));
    if (effect.get(left) <= 0) {
      end(effect);
    } else if (turns.equals(effect.extra(FIRST_WARNING))) {
      Player.tell(effect.outermost(), WANING, "Your " + effect.name() + " is wearing thin.");
    } else if (turns.equals(effect.extra(LAST_WARNING))) {
      Player.tell(effect.outermost(), WANING, "Your " + effect.name() + " is all but gone.");
    }
  }

  private void end(GameObject effect) {
    GameObject holder = effect.holder();
    if (holder == null || Ailment.of(effect) != null) {
      afflictions.end(effect);
    } else {
      reporter.accept(holder, () -> afflictions.end(effect));
    }
  }

  /**
   * The behaviour of is_used_up. The object lasts as many turns as its food. If it is applied, it
   * then lasts for its duration too.
   */
  public ActiveBehaviour usedUp() {
    return self -> {
      slowInIce(self);
      if (UsedUpFields.turnsLeft(self) > 0) {
        UsedUpFields.addTurnsLeft(self, -1);
      } else if (!self.is(Flag.APPLIED)) {
        String message = self.extra("used_up_message");
        GameObject holder = self.holder();
        if (message != null && holder != null) {
          Player.tell(holder, USED_UP, "The " + self.name() + " " + message + ".");
        }
        destroyer.accept(self);
      } else if (!isForce(self)) {
        countDown(self, IntField.DURATION);
      }
    };
  }
}

package org.crosswind.game.spells;

import com.google.common.primitives.Ints;
import java.util.function.IntSupplier;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Blasts;
import org.crosswind.game.combat.Reflection;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * What a spell effect does to a square: it deals damage, counters other spells, and pushes objects
 * away.
 */
public final class Impacts {
  private static final int RUNE_WEAR_ODDS = 150;

  private final Blasts blasts;
  private final Movement movement;
  private final Dice dice;

  private final IntSupplier chaos;

  /** With these impacts an effect of chaos stays one, and rolls anew for each square it hits. */
  public Impacts(Blasts blasts, Movement movement, Dice dice) {
    this(blasts, movement, dice, AttackType.CHAOS::bit);
  }

  /**
   * @param chaos rolls the attack types that an effect of chaos takes on for good
   */
  Impacts(Blasts blasts, Movement movement, Dice dice, IntSupplier chaos) {
    this.chaos = chaos;
    this.blasts = blasts;
    this.movement = movement;
    this.dice = dice;
  }

  Dice dice() {
    return dice;
  }

  /**
   * @param whole false if a large creature takes only this square's share
   */
  void strike(GameObject effect, Square square, boolean whole) {
    strike(effect, square, effect.get(IntField.DAM), whole);
  }

  void strike(GameObject effect, Square square, int damage, boolean whole) {
    if (AttackType.CHAOS.isIn(effect.get(IntField.ATTACKTYPE))) {
      effect.set(IntField.ATTACKTYPE, chaos.getAsInt());
    }
    int types = effect.get(IntField.ATTACKTYPE);
    if (AttackType.COUNTERSPELL.isIn(types)) {
      counter(effect, square);
    }
    if (types != 0
        && square.find(other -> other != effect && (other.is(Flag.ALIVE) || hasMaterial(other)))
            != null) {
      blasts.hit(square, effect, damage, types, whole);
    }
  }

  private static boolean hasMaterial(GameObject object) {
    return object.get(IntField.MATERIAL) != 0
        || object.get(TextField.MATERIALNAME) != null
        || object.type() == ObjectType.TRANSPORT;
  }

  /**
   * Undoes other casters' magical effects and runes of a lower level, and slowly wears down any
   * other rune.
   */
  private void counter(GameObject effect, Square square) {
    for (GameObject other : PileSurface.of(square, PileSurface.BLAST_DEPTH)) {
      boolean rune = other.type() == ObjectType.RUNE;
      if ((!rune && other.type() != ObjectType.SPELL_EFFECT)
          || other.is(Flag.IS_FLOOR)
          || (Owners.of(other) != null && Owners.of(other) == Owners.of(effect))) {
        continue;
      }
      int types = other.get(IntField.ATTACKTYPE);
      if (AttackType.MAGIC.isIn(types)
          && !AttackType.COUNTERSPELL.isIn(types)
          && effect.get(IntField.LEVEL) > other.get(IntField.LEVEL)) {
        other.destroy();
      } else if (rune && dice.oneIn(RUNE_WEAR_ODDS)) {
        other.add(IntField.HP, -1);
        if (other.get(IntField.HP) == 0) {
          other.destroy();
        }
      }
    }
  }

  /**
   * An effect with weight may push each loose thing on its square a step, the lighter the likelier.
   */
  void push(GameObject effect, Direction direction) {
    Square square = effect.square();
    long weight = effect.get(IntField.WEIGHT);
    if (square == null || weight <= 0 || direction == Direction.STAY) {
      return;
    }
    Square ahead = square.next(direction);
    boolean blocked = ahead != null && PileLimits.isFull(ahead);
    int force = Ints.saturatedCast(weight + weight * effect.get(IntField.LEVEL) / 3);
    for (GameObject thing : PileSurface.of(square, PileSurface.BLAST_DEPTH)) {
      if (thing.square() == square
          && thing.head() == thing
          && thing != effect
          && !thing.is(Flag.IS_FLOOR)
          && !thing.is(Flag.NO_PICK)
          && !thing.isInvisible()
          && !Movement.passesAll(thing)) {
        long friction =
            (long) thing.get(IntField.WEIGHT)
                / (1 + thing.parts().size())
                * ((thing.get(IntField.MOVE_TYPE) & Moves.FLYING) != 0 ? 1 : 2);
        if (dice.below(force) > friction && (thing.is(Flag.ALIVE) || !blocked)) {
          movement.step(thing, direction);
        }
      }
    }
  }

  /**
   * Whether something on the square turns the effect back. A creature does so nine times in ten,
   * and less against high levels.
   */
  boolean reflects(Square square, GameObject effect) {
    return square.find(
            other ->
                other.head().is(Flag.REFLECT_SPELL)
                    && (!other.head().is(Flag.ALIVE) || Reflection.succeeds(dice, effect)))
        != null;
  }
}

package org.crosswind.game.spells;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Keeps a cone or explosion from covering a square twice. Everything that spread from one start has
 * the same number in maxhp.
 */
final class SpreadTracking {
  /** The numbers of the waves that were merged into an effect. */
  private static final class Absorbed {
    final Set<Integer> numbers = new HashSet<>();
  }

  private SpreadTracking() {}

  /** Gives the effect a number of its own, which all that spreads from it inherits. */
  static void start(GameObject effect) {
    effect.set(IntField.MAXHP, effect.tag());
  }

  static int number(GameObject effect) {
    if (effect.get(IntField.MAXHP) == 0) {
      start(effect);
    }
    return effect.get(IntField.MAXHP);
  }

  /** Walls stop a wave, and a counterspell stops a magical one. */
  static boolean maySpread(GameObject effect, Square square) {
    if (SpellTargets.blocks(square, effect)) {
      return false;
    }
    int number = number(effect);
    boolean magical = AttackType.MAGIC.isIn(effect.get(IntField.ATTACKTYPE));
    return square.find(
            other ->
                other.type() == ObjectType.SPELL_EFFECT
                    && (carries(other, number)
                        || (magical
                            && AttackType.COUNTERSPELL.isIn(other.get(IntField.ATTACKTYPE)))))
        == null;
  }

  private static boolean carries(GameObject effect, int number) {
    Absorbed absorbed = effect.role(Absorbed.class);
    return effect.get(IntField.MAXHP) == number
        || (absorbed != null && absorbed.numbers.contains(number));
  }

  /**
   * Folds an effect that has finished spreading into a like one on its square, which will do the
   * harm that both had left to do.
   */
  static void merge(GameObject effect) {
    Square square = effect.square();
    GameObject survivor =
        square == null ? null : square.find(other -> other != effect && alike(effect, other));
    if (survivor == null) {
      return;
    }
    int turns = Math.max(survivor.get(IntField.DURATION), effect.get(IntField.DURATION));
    survivor.set(
        IntField.DAM, Math.round((damageLeft(survivor) + damageLeft(effect)) / Math.max(1, turns)));
    survivor.set(IntField.DURATION, turns);
    Set<Integer> numbers = survivor.role(Absorbed.class, Absorbed::new).numbers;
    numbers.add(number(effect));
    numbers.addAll(effect.role(Absorbed.class, Absorbed::new).numbers);
    effect.destroy();
  }

  private static double damageLeft(GameObject effect) {
    return (double) effect.get(IntField.DAM) * effect.get(IntField.DURATION);
  }

  private static boolean alike(GameObject one, GameObject other) {
    return other.archetype() == one.archetype()
        && other.get(IntField.RANGE) == 0
        && other.get(TextField.OTHER_ARCH) == null
        && Owners.of(other) == Owners.of(one)
        && other.get(IntField.LEVEL) == one.get(IntField.LEVEL)
        && other.get(IntField.ATTACKTYPE) == one.get(IntField.ATTACKTYPE)
        && other.get(IntField.DIRECTION) == one.get(IntField.DIRECTION)
        && Objects.equals(other.get(TextField.SKILL), one.get(TextField.SKILL))
        && Objects.equals(WeaponFields.slays(other), WeaponFields.slays(one));
  }
}

package org.crosswind.game.alchemy;

import java.util.List;
import java.util.function.Predicate;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.engine.Dice;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Finds the alchemy formula (recipe) that matches a cauldron's contents. */
public final class Cookbook {
  private final List<Formula> formulae;
  private final Dice dice;

  public Cookbook(List<Formula> formulae, Dice dice) {
    this.formulae = formulae;
    this.dice = dice;
  }

  /** Whether the formula is for a cauldron, as opposed to a tool. */
  static boolean isBrewed(Formula formula) {
    return formula.get(Formula.Detail.SKILL) != null
        && formula.get(Formula.Detail.CAULDRON) != null;
  }

  static boolean belongsIn(Formula formula, GameObject cauldron) {
    return cauldron.archetype().id().equals(formula.get(Formula.Detail.CAULDRON));
  }

  /**
   * Of those that fit, one that lists these very things is preferred, then one of those for this
   * cauldron, then one that has something to transmute, then one that lists these very amounts.
   * Chance settles the rest.
   */
  @Nullable Formula match(Ingredients mixture, GameObject cauldron) {
    List<Formula> fit =
        formulae.stream()
            .filter(formula -> isBrewed(formula) && mixture.batchesOf(formula) > 0)
            .toList();
    fit = prefer(fit, mixture::isExactly);
    fit = prefer(fit, formula -> mixture.isExactly(formula) && belongsIn(formula, cauldron));
    fit = prefer(fit, formula -> mixture.baseFor(formula) != null);
    fit = prefer(fit, formula -> mixture.isExactly(formula) && mixture.batchesOf(formula) == 1);
    return fit.isEmpty() ? null : dice.pick(fit);
  }

  /** A random formula, of those that books may hold. */
  @Nullable Formula any() {
    return dice.pick(
        formulae.stream().filter(Cookbook::isBrewed).toList(),
        formula -> formula.get(Formula.Figure.CHANCE));
  }

  private static List<Formula> prefer(List<Formula> formulae, Predicate<Formula> test) {
    List<Formula> better = formulae.stream().filter(test).toList();
    return better.isEmpty() ? formulae : better;
  }
}

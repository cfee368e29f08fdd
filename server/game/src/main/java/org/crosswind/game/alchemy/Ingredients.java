package org.crosswind.game.alchemy;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.items.Reach;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.game.shops.Prices;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The ingredients in a cauldron.
 *
 * @param stacks the newest first
 */
record Ingredients(List<GameObject> stacks) {
  static Ingredients in(GameObject cauldron) {
    return new Ingredients(Reach.inside(cauldron));
  }

  /** What a formula calls the thing: its name and title, whether or not it is identified. */
  static String label(Attributes item) {
    String title = item.get(TextField.TITLE);
    return title == null ? item.name() : item.name() + " " + title;
  }

  static boolean isCalled(Attributes item, Formula.Ingredient ingredient) {
    return Ascii.equalsIgnoreCase(label(item), ingredient.name());
  }

  /**
   * How many batches of the formula this is, or 0. Only the number of stacks and the sum of their
   * letters count, so other things than those listed may do: a shadow recipe.
   */
  long batchesOf(Formula formula) {
    if (formula.ingredients().size() != stacks.size()) {
      return 0;
    }
    long one = RecipeText.ingredientSum(formula);
    long sum =
        stacks.stream()
            .mapToLong(item -> (long) item.count() * RecipeText.letterSum(label(item)))
            .sum();
    return one > 0 && sum % one == 0 ? sum / one : 0;
  }

  /** Whether these are the very things that the formula lists, in its proportions. */
  boolean isExactly(Formula formula) {
    long batches = batchesOf(formula);
    var unclaimed = new ArrayList<>(stacks);
    for (Formula.Ingredient ingredient : formula.ingredients()) {
      unclaimed.stream()
          .filter(
              item -> isCalled(item, ingredient) && item.count() == batches * ingredient.count())
          .findFirst()
          .ifPresent(unclaimed::remove);
    }
    return unclaimed.isEmpty();
  }

  /** The untitled ingredient that a transmuting formula would change into its product. */
  @Nullable GameObject baseFor(Formula formula) {
    return formula.get(Formula.Figure.TRANS) == 0
        ? null
        : stacks.stream()
            .filter(
                item ->
                    item.get(TextField.TITLE) == null
                        && formula.products().contains(item.archetype().id()))
            .findFirst()
            .orElse(null);
  }

  double worth() {
    return stacks.stream().mapToDouble(item -> (double) Prices.worth(item)).sum();
  }

  int cursedStacks() {
    return (int) stacks.stream().filter(GameObject::isCursedOrDamned).count();
  }

  void destroy() {
    stacks.forEach(GameObject::destroy);
  }
}

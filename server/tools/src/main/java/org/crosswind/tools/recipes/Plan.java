package org.crosswind.tools.recipes;

import java.util.List;
import java.util.Map;

/**
 * What to brew, in order.
 *
 * @param optimal false if the search ran out of time, so that a better plan may exist
 * @param valueBefore of the ingredients, in silver
 * @param value expected of everything that is left at the end
 * @param left the expected number of each thing at the end
 */
public record Plan(
    List<Step> steps,
    boolean optimal,
    double valueBefore,
    double value,
    double experience,
    Map<String, Double> left) {
  /**
   * So many attempts at a recipe, of one batch each.
   *
   * @param expected how many products they make on average
   */
  public record Step(Recipe recipe, long batches, double expected) {}
}

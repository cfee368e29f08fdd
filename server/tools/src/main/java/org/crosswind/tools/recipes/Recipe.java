package org.crosswind.tools.recipes;

import java.util.List;
import org.crosswind.content.lore.Formula;

/**
 * A formula as a crafter reads it.
 *
 * @param name what the product is called, which is also how other recipes ask for it
 * @param archetypes those it may be made of
 * @param cauldron empty if it is made with one of the tools
 * @param secret whether the crafter must first have been taught its keycode
 * @param most the largest yield of one batch
 * @param value of one product, in silver
 * @param chance of success, for the crafter that the book was made for
 * @param danger the worst backfire that a failure can bring; 0 or less is harmless
 * @param expectedYield of one batch that succeeds
 */
public record Recipe(
    String name,
    List<String> archetypes,
    List<Formula.Ingredient> ingredients,
    String skill,
    String cauldron,
    List<String> tools,
    boolean secret,
    int difficulty,
    int minLevel,
    int experience,
    int most,
    long value,
    double chance,
    int danger,
    double expectedYield,
    String file,
    int line) {
  /** What one attempt makes on average, failures included. */
  double output() {
    return chance * expectedYield;
  }
}

package org.crosswind.tools.recipes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.crosswind.tools.Decimals;

/** Recipes and plans as lines of text. */
final class RecipeLines {
  private RecipeLines() {}

  static List<String> of(List<Recipe> recipes, int level) {
    var lines = new ArrayList<String>();
    for (Recipe recipe : recipes) {
      lines.add(recipe.name() + ": " + ingredients(recipe));
      lines.add(
          "  "
              + place(recipe)
              + "; difficulty "
              + recipe.difficulty()
              + ", "
              + recipe.experience()
              + " experience, worth "
              + recipe.value()
              + " silver each"
              + (recipe.secret() ? "; a secret" : ""));
      lines.add(
          "  at level "
              + level
              + ": "
              + (level < recipe.minLevel()
                  ? "needs level " + recipe.minLevel()
                  : odds(recipe)
                      + ", makes "
                      + Decimals.of(recipe.expectedYield())
                      + " of at most "
                      + recipe.most()));
    }
    return lines.isEmpty() ? List.of("No recipe matches.") : lines;
  }

  static List<String> of(Plan plan) {
    if (plan.steps().isEmpty()) {
      return List.of("Nothing that these ingredients make is a gain at this level.");
    }
    var lines = new ArrayList<String>();
    int number = 0;
    for (Plan.Step step : plan.steps()) {
      number++;
      lines.add(
          number
              + ". "
              + step.batches()
              + " x "
              + step.recipe().name()
              + ", each from "
              + ingredients(step.recipe()));
      lines.add(
          "   "
              + place(step.recipe())
              + "; "
              + odds(step.recipe())
              + "; expect "
              + Decimals.of(step.expected()));
    }
    lines.add(
        "Expected at the end: "
            + plan.left().entrySet().stream()
                .map(thing -> Decimals.of(thing.getValue()) + " " + thing.getKey())
                .collect(Collectors.joining(", "))
            + ".");
    lines.add(
        "Expected value "
            + Decimals.of(plan.value())
            + " silver, from "
            + Decimals.of(plan.valueBefore())
            + "; expected experience "
            + Decimals.of(plan.experience())
            + ".");
    if (!plan.optimal()) {
      lines.add("The search ran out of time, so a better plan may exist.");
    }
    return lines;
  }

  private static String ingredients(Recipe recipe) {
    return recipe.ingredients().stream().map(Object::toString).collect(Collectors.joining(", "));
  }

  private static String place(Recipe recipe) {
    return recipe.cauldron().isEmpty()
        ? "with " + String.join(" or ", recipe.tools())
        : recipe.skill() + " at " + recipe.cauldron();
  }

  private static String odds(Recipe recipe) {
    return Decimals.percent(recipe.chance()) + " success, danger " + Math.max(0, recipe.danger());
  }
}

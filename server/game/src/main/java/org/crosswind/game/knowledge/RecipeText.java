package org.crosswind.game.knowledge;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import java.util.Objects;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;

/** How recipes are named and written out, in books and in a player's notes. */
public final class RecipeText {
  private RecipeText() {}

  /** The codes of a name's letters added up, whatever their case. */
  public static int letterSum(String name) {
    return Ascii.toLowerCase(name).chars().sum();
  }

  /** The letter sums of one batch of ingredients, added up. */
  public static long ingredientSum(Formula formula) {
    return formula.ingredients().stream()
        .mapToLong(each -> (long) each.count() * letterSum(each.name()))
        .sum();
  }

  /** What follows {@code alchemy:} in a knowledge marker. */
  public static String code(Formula formula) {
    return formula.ingredients().size() + ":" + ingredientSum(formula) + ":" + formula.title();
  }

  public static boolean makesArtifact(Formula formula) {
    return !formula.title().equals("NONE");
  }

  /** Such as "water of the wise". */
  public static String result(Formula formula, Archetype product) {
    String title = makesArtifact(formula) ? "of " + formula.title() : product.get(TextField.TITLE);
    return title == null ? product.name() : product.name() + " " + title;
  }

  public static String instructions(
      Formula formula, Archetype product, Catalogue<Archetype> archetypes) {
    String skill = formula.get(Formula.Detail.SKILL);
    Archetype cauldron = archetypes.find(formula.get(Formula.Detail.CAULDRON));
    String tools =
        formula.tools().stream()
            .map(archetypes::find)
            .filter(Objects::nonNull)
            .map(Archetype::name)
            .distinct()
            .collect(joining(" or "));
    return "To make: "
        + result(formula, product)
        + ".\n"
        + (skill == null ? "" : "Skill: " + skill + ".\n")
        + (cauldron == null ? "" : "Worked at: " + cauldron.name() + ".\n")
        + (tools.isEmpty() ? "" : "Worked with: " + tools + ".\n")
        + "Take:\n"
        + formula.ingredients().stream().map(Object::toString).collect(joining("\n"));
  }
}

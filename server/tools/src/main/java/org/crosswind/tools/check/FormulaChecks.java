package org.crosswind.tools.check;

import com.google.common.base.Ascii;
import com.google.common.math.IntMath;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Source;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.tools.Spelling;

/** Finds formulae that cannot be made, or that cannot be told from another. */
final class FormulaChecks {
  private final Content content;
  private final Hints hints;
  private final Supplies supplies;
  private final List<String> skills;

  FormulaChecks(Content content, Hints hints, Supplies supplies) {
    this.content = content;
    this.hints = hints;
    this.supplies = supplies;
    skills =
        content.archetypesOf(ObjectType.SKILL).stream()
            .flatMap(skill -> Stream.ofNullable(skill.get(TextField.SKILL)))
            .distinct()
            .toList();
  }

  void check(Predicate<Source> wanted, Consumer<Finding> report) {
    var byMixture = new HashMap<String, Formula>();
    for (Formula formula : content.formulae()) {
      Formula earlier =
          formula.get(Formula.Detail.CAULDRON) == null
              ? null
              : byMixture.putIfAbsent(mixture(formula), formula);
      if (earlier != null
          && !(earlier.title().equals(formula.title())
              && earlier.products().equals(formula.products()))) {
        report.accept(
            Finding.warning(
                "formula",
                formula.source(),
                "the ingredients of "
                    + name(formula)
                    + " collide with those of "
                    + name(earlier)
                    + " at "
                    + earlier.source()
                    + ", so chance decides which is made"));
      }
      if (wanted.test(formula.source())) {
        names(formula, report);
        formula
            .ingredients()
            .forEach(ingredient -> supplies.checkIngredient(formula, ingredient, report));
      }
    }
  }

  private static String name(Formula formula) {
    return formula.products().get(0)
        + (RecipeText.makesArtifact(formula) ? " of " + formula.title() : "");
  }

  /** The same for two formulae if some filling of the same cauldron is exactly both. */
  private static String mixture(Formula formula) {
    int unit =
        Math.max(
            1,
            formula.ingredients().stream()
                .mapToInt(each -> Math.max(0, each.count()))
                .reduce(0, IntMath::gcd));
    return formula.get(Formula.Detail.CAULDRON)
        + formula.ingredients().stream()
            .map(each -> each.count() / unit + " " + Ascii.toLowerCase(each.name()))
            .sorted()
            .toList();
  }

  private void names(Formula formula, Consumer<Finding> report) {
    Source source = formula.source();
    Stream.concat(
            formula.tools().stream(),
            Stream.of(Formula.Detail.CAULDRON, Formula.Detail.FAILURE_ARCH)
                .flatMap(detail -> Stream.ofNullable(formula.get(detail))))
        .filter(name -> content.archetypes().find(name) == null)
        .forEach(
            name ->
                report.accept(
                    Finding.error("archetype", source, "no archetype '" + name + "'")
                        .suggesting(hints.near("archetype", name))));
    String skill = formula.get(Formula.Detail.SKILL);
    if (skill != null && skills.stream().noneMatch(skill::equalsIgnoreCase)) {
      report.accept(
          Finding.error("formula", source, "no skill '" + skill + "'")
              .suggesting(Spelling.nearest(skill, skills)));
    }
    for (String id : formula.products()) {
      Archetype product = content.archetypes().find(id);
      if (product != null
          && RecipeText.makesArtifact(formula)
          && content.artifacts().find(formula.title(), product, product) == null) {
        report.accept(
            Finding.error("artifact", source, "no artifact '" + formula.title() + "' for " + id)
                .suggesting(hints.near("artifact", formula.title())));
      }
    }
  }
}

package org.crosswind.tools.recipes;

import com.google.common.base.Strings;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.game.alchemy.AlchemyOdds;
import org.crosswind.game.knowledge.RecipeText;
import org.jspecify.annotations.Nullable;

/**
 * A world's formulae, with one crafter's odds. A formula whose product cannot be made is left out;
 * {@code check} names it.
 */
public final class RecipeBook {
  /** A yield above this is worked out at this size, and scaled. */
  private static final int LARGEST_EXACT = 100_000;

  private final Content content;
  private final Crafter crafter;
  private final Goods goods;
  private final List<Recipe> recipes;

  public RecipeBook(Content content, Crafter crafter) {
    this.content = content;
    this.crafter = crafter;
    goods = new Goods(content);
    recipes =
        content.formulae().stream().flatMap(formula -> Stream.ofNullable(read(formula))).toList();
  }

  public List<Recipe> all() {
    return recipes;
  }

  public Goods goods() {
    return goods;
  }

  /** Null if the product cannot be made. */
  public @Nullable Recipe read(Formula formula) {
    Archetype product = content.archetypes().find(formula.products().get(0));
    Artifact artifact =
        product == null ? null : content.artifacts().find(formula.title(), product, product);
    if (product == null || (artifact == null && RecipeText.makesArtifact(formula))) {
      return null;
    }
    String cauldron = Strings.nullToEmpty(formula.get(Formula.Detail.CAULDRON));
    int difficulty = formula.get(Formula.Figure.DIFF);
    boolean stacks =
        product.get(IntField.NROF) > 0
            || (artifact != null && artifact.changes().get(IntField.NROF) > 0);
    int most = stacks ? Math.max(1, formula.get(Formula.Figure.YIELD)) : 1;
    Values pot = Values.DEFAULTS.copy();
    pot.set(IntField.MAGIC, crafter.cauldronMagic());
    boolean brewed = !cauldron.isEmpty();
    // A botched brew leaves one stack, its product, in the cauldron.
    int danger =
        AlchemyOdds.danger(
            OptionalInt.of(difficulty), crafter.level(), crafter.intelligence(), pot, 1, 0);
    return new Recipe(
        RecipeText.result(formula, product),
        formula.products(),
        formula.ingredients(),
        Strings.nullToEmpty(formula.get(Formula.Detail.SKILL)),
        cauldron,
        formula.tools(),
        formula.get(Formula.Detail.KEYCODE) != null,
        difficulty,
        formula.get(Formula.Figure.MIN_LEVEL),
        formula.get(Formula.Figure.EXP),
        most,
        goods.worth(product, RecipeText.makesArtifact(formula) ? artifact : null),
        crafter.level() < formula.get(Formula.Figure.MIN_LEVEL)
            ? 0
            : brewed
                ? AlchemyOdds.successChance(difficulty, crafter.level(), crafter.cauldronMagic())
                : 1,
        brewed ? danger : 0,
        brewed ? meanYield(most) : most,
        formula.source().file(),
        formula.source().line());
  }

  /** The mean over every sum of three rolls from 0 to one below the most. */
  private double meanYield(int most) {
    int sides = Math.min(most, LARGEST_EXACT);
    double share = AlchemyOdds.share(AlchemyOdds.ability(crafter.level(), crafter.cauldronMagic()));
    double total = 0;
    for (int sum = 0; sum <= 3 * (sides - 1); sum++) {
      double ways = splits(sum) - 3 * splits(sum - sides) + 3 * splits(sum - 2 * sides);
      total += ways * Math.min(sides, 1 + Math.floor(share * sum));
    }
    return total / Math.pow(sides, 3) * most / sides;
  }

  /** In how many ways three numbers from 0 up make the sum. */
  private static double splits(int sum) {
    return sum < 0 ? 0 : (sum + 1.0) * (sum + 2.0) / 2;
  }
}

package org.crosswind.game.alchemy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.knowledge.Fact;
import org.crosswind.game.knowledge.Knowledge;
import org.crosswind.game.knowledge.KnowledgeKind;
import org.crosswind.game.knowledge.KnowledgeType;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Alchemy recipes as a kind of knowledge, each named by its {@link RecipeText#code}. */
public final class RecipeKnowledge implements KnowledgeKind {
  private record Recipe(Formula formula, Archetype product) {}

  private final Supplier<Map<String, Recipe>> byCode;
  private final Content content;
  private final Apprentice apprentice;

  public RecipeKnowledge(Content content, Apprentice apprentice) {
    this.content = content;
    this.apprentice = apprentice;
    byCode = content.derive(() -> index(content));
  }

  private static Map<String, Recipe> index(Content content) {
    var recipes = new HashMap<String, Recipe>();
    for (Formula formula : content.formulae()) {
      Archetype product = content.archetypes().find(formula.products().get(0));
      if (product != null) {
        // Of two with one code, the marker will have come from the one that books can hold.
        recipes.merge(
            RecipeText.code(formula),
            new Recipe(formula, product),
            (earlier, later) -> formula.get(Formula.Figure.CHANCE) > 0 ? later : earlier);
      }
    }
    return recipes;
  }

  @Override
  public KnowledgeType type() {
    return KnowledgeType.ALCHEMY;
  }

  @Override
  public @Nullable Fact find(String code) {
    Recipe recipe = byCode.get().get(code);
    return recipe == null
        ? null
        : new Fact(
            RecipeText.result(recipe.formula, recipe.product),
            RecipeText.instructions(recipe.formula, recipe.product, content.archetypes()),
            face(recipe));
  }

  private Face face(Recipe recipe) {
    Values look = recipe.product.values().copy();
    if (RecipeText.makesArtifact(recipe.formula)) {
      content.artifacts().apply(recipe.formula.title(), recipe.product, look);
    }
    return requireNonNullElse(content.faces().find(look.extra("identified_face")), look.face());
  }

  @Override
  public void attempt(Player player, String code) {
    Formula formula = requireNonNull(byCode.get().get(code)).formula;
    Archetype cauldron = content.archetypes().find(formula.get(Formula.Detail.CAULDRON));
    if (cauldron == null) {
      throw new Refusal("That is made with a tool. Type 'help use'.");
    }
    apprentice.attempt(player, formula, cauldron.name());
  }

  /** Tells a player who examines a thing which known recipes call for it. */
  public void remind(Knowledge knowledge, Player player, GameObject item) {
    if (item.get(TextField.TITLE) != null && !item.isIdentified()) {
      return;
    }
    var uses = new StringJoiner(", ");
    knowledge
        .codes(player, this)
        .forEach(
            (number, code) -> {
              Recipe recipe = byCode.get().get(code);
              if (recipe != null
                  && recipe.formula.ingredients().stream()
                      .anyMatch(each -> Ingredients.isCalled(item, each))) {
                uses.add(RecipeText.result(recipe.formula, recipe.product) + " (" + number + ")");
              }
            });
    if (uses.length() > 0) {
      player.tell(Tone.EXAMINE, "Your notes call for it in: " + uses + ".");
    }
  }
}

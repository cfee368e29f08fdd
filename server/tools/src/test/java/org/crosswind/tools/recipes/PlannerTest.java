package org.crosswind.tools.recipes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosswind.content.Folder;
import org.crosswind.content.text.Problems;
import org.crosswind.game.alchemy.AlchemyOdds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannerTest {
  @TempDir Path root;

  /** At level 60 every recipe here succeeds 95 times in 100. */
  private RecipeBook book(int level, String... formulae) {
    String things =
        "Object water;nrof 1;value 1;end;Object salt;nrof 1;value 1;end;Object brine;nrof 1;value 1;end;Object ice;nrof 1;value 10;end;Object elixir;nrof 1;value 100;end;";
    String text =
        Arrays.stream(formulae)
            .map(each -> "Object NONE;skill alchemy;cauldron pot;diff 10;" + each + ";")
            .collect(Collectors.joining());
    return new RecipeBook(
        new Folder(root)
            .write("a.arc", things.replace(';', '\n'))
            .write("a.formulae", text.replace(';', '\n'))
            .load(new Problems()),
        Crafter.at(level));
  }

  private static List<String> plan(RecipeBook book, Planner.Goal goal, Map<String, Long> have) {
    Plan plan = new Planner(book, book.all(), have).plan(goal);
    assertThat(plan.optimal()).isTrue();
    return plan.steps().stream().map(step -> step.batches() + " " + step.recipe().name()).toList();
  }

  @Test
  void aWorthlessIntermediateIsMadeFirstAndItsFailuresAllowedFor() {
    RecipeBook book =
        book(
            60,
            "arch elixir;ingred brine,salt",
            "arch brine;ingred 2 water",
            "arch ice;ingred 2 water");

    assertThat(plan(book, Planner.Goal.VALUE, Map.of("water", 20L, "salt", 3L)))
        .containsExactlyInAnyOrder("4 brine", "6 ice", "3 elixir")
        .containsSubsequence("4 brine", "3 elixir");
  }

  @Test
  void theBestWholeNumbersBeatTheBestRate() {
    RecipeBook book =
        book(60, "arch ice;ingred 6 water;exp 70", "arch brine;ingred 5 water;exp 50");

    assertThat(plan(book, Planner.Goal.EXPERIENCE, Map.of("water", 10L)))
        .containsExactly("2 brine");
    assertThat(plan(book, Planner.Goal.VALUE, Map.of("water", 10L))).containsExactly("1 ice");
  }

  @Test
  void circlesAndRecipesAboveTheLevelAreLeftOut() {
    RecipeBook book =
        book(
            60,
            "arch ice;ingred water;yield 9",
            "arch water;ingred ice;yield 9",
            "arch elixir;ingred water;min_level 61");

    assertThat(plan(book, Planner.Goal.VALUE, Map.of("water", 2L))).containsExactly("2 ice");
  }

  @Test
  void theMeanYieldCoversEveryRollOfThreeDice() {
    Recipe recipe = book(10, "arch ice;ingred water;yield 7").all().get(0);
    double share = AlchemyOdds.share(AlchemyOdds.ability(10, 0));

    assertThat(recipe.chance()).isEqualTo(0.5);
    assertThat(recipe.danger()).isEqualTo(21);
    assertThat(recipe.expectedYield())
        .isCloseTo(
            IntStream.range(0, 343)
                .map(n -> Math.min(7, 1 + (int) (share * (n % 7 + n / 7 % 7 + n / 49))))
                .average()
                .orElseThrow(),
            within(1e-9));
  }
}

package org.crosswind.tools.recipes;

import com.google.common.base.Ascii;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosswind.tools.Failure;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Chooses how many batches of each recipe to try. It is an integer program in which every attempt
 * gives its mean output.
 */
public final class Planner {
  /** What a plan makes the most of. */
  public enum Goal {
    VALUE,
    EXPERIENCE
  }

  private static final long PATIENCE_MILLIS = 20_000;

  /** Taken off each attempt's gain, so that none is planned for nothing. */
  private static final double EFFORT = 1e-3;

  private final RecipeBook book;
  private final Map<String, Long> have;
  private final List<Recipe> steps;

  /**
   * @param allowed the recipes that the crafter may use
   * @param have how many of each thing, by its name in lower case
   */
  public Planner(RecipeBook book, List<Recipe> allowed, Map<String, Long> have) {
    this.book = book;
    this.have = have;
    steps =
        withinReach(
            allowed.stream()
                .filter(recipe -> !recipe.cauldron().isEmpty() && recipe.chance() > 0)
                .toList(),
            have.keySet());
  }

  /**
   * Those that the ingredients lead to, makers before users. One that would turn a product back
   * into its own ingredient is left out.
   */
  private static List<Recipe> withinReach(List<Recipe> recipes, Set<String> start) {
    MutableGraph<String> feeds = GraphBuilder.directed().build();
    start.forEach(feeds::addNode);
    var waiting = new ArrayList<>(recipes);
    var reached = new ArrayList<Recipe>();
    for (int before = -1; before != waiting.size(); ) {
      before = waiting.size();
      List<Recipe> ready =
          waiting.stream()
              .filter(recipe -> feeds.nodes().containsAll(needs(recipe).keySet()))
              .toList();
      waiting.removeAll(ready);
      for (Recipe recipe : ready) {
        feeds.addNode(product(recipe));
        if (Collections.disjoint(
            Graphs.reachableNodes(feeds, product(recipe)), needs(recipe).keySet())) {
          needs(recipe).keySet().forEach(need -> feeds.putEdge(need, product(recipe)));
          reached.add(recipe);
        }
      }
    }
    // Whatever a thing goes into has more ancestors than the thing.
    reached.sort(
        Comparator.comparingInt(
            recipe -> Graphs.reachableNodes(Graphs.transpose(feeds), product(recipe)).size()));
    return reached;
  }

  private static String product(Recipe recipe) {
    return Ascii.toLowerCase(recipe.name());
  }

  private static Map<String, Long> needs(Recipe recipe) {
    return recipe.ingredients().stream()
        .collect(
            Collectors.toMap(
                each -> Ascii.toLowerCase(each.name()),
                each -> Math.max(1L, each.count()),
                Long::sum));
  }

  public Plan plan(Goal goal) {
    if (steps.isEmpty()) {
      return tally(new long[0], true);
    }
    // Or the solver greets on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
    var model = new ExpressionsBasedModel();
    model.options.time_abort = PATIENCE_MILLIS;
    var stocks = new HashMap<String, Expression>();
    Function<String, Expression> used =
        name ->
            stocks.computeIfAbsent(
                name, unused -> model.addExpression().upper(have.getOrDefault(name, 0L)));
    for (Recipe recipe : steps) {
      Variable batches = model.addVariable().integer().lower(0).weight(gain(recipe, goal) - EFFORT);
      needs(recipe).forEach((name, count) -> used.apply(name).set(batches, count));
      used.apply(product(recipe)).set(batches, -recipe.output());
    }
    Optimisation.Result result = model.maximise();
    if (!result.getState().isFeasible()) {
      throw new Failure(
          "No plan was found in "
              + PATIENCE_MILLIS / 1000
              + " seconds. Name fewer ingredients, or one --skill.");
    }
    return tally(
        IntStream.range(0, steps.size())
            .mapToLong(i -> Math.round(result.doubleValue(i)))
            .toArray(),
        result.getState().isOptimal());
  }

  private double gain(Recipe recipe, Goal goal) {
    return goal == Goal.EXPERIENCE
        ? recipe.chance() * recipe.experience()
        : recipe.output() * worth(product(recipe)) - worth(needs(recipe));
  }

  private double worth(String name) {
    return steps.stream()
        .filter(recipe -> product(recipe).equals(name))
        .findFirst()
        .map(Recipe::value)
        .orElseGet(() -> Objects.requireNonNullElse(book.goods().worth(name), 0L));
  }

  private double worth(Map<String, ? extends Number> things) {
    return things.entrySet().stream()
        .mapToDouble(thing -> thing.getValue().doubleValue() * worth(thing.getKey()))
        .sum();
  }

  private Plan tally(long[] batches, boolean optimal) {
    var left = new TreeMap<String, Double>();
    have.forEach((name, count) -> left.put(name, (double) count));
    var chosen = new ArrayList<Plan.Step>();
    double experience = 0;
    for (int i = 0; i < batches.length; i++) {
      Recipe recipe = steps.get(i);
      long times = batches[i];
      if (times > 0) {
        chosen.add(new Plan.Step(recipe, times, times * recipe.output()));
        needs(recipe)
            .forEach((name, count) -> left.merge(name, -(double) count * times, Double::sum));
        left.merge(product(recipe), times * recipe.output(), Double::sum);
        experience += times * gain(recipe, Goal.EXPERIENCE);
      }
    }
    left.values().removeIf(count -> count < 1e-6);
    return new Plan(chosen, optimal, worth(have), worth(left), experience, left);
  }
}

package org.crosswind.tools.recipes;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.crosswind.tools.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Looks up recipes, and plans what to brew. */
@CommandLine.Command(
    name = "recipes",
    description =
        "Looks up recipes with their chance and danger, or plans the best use of some ingredients.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 110,
    footer = {
      "",
      "Examples:",
      "  crosswind recipes --stock \"water of the wise\" --level 10",
      "  crosswind recipes --stock --ingredient cinnabar",
      "  crosswind recipes --stock --have \"21 water, 6 pile of cinnabar\" --level 10"
    })
public final class RecipesCommand implements Callable<Integer> {
  private static final int MAX_COUNT = 1_000_000;
  private static final Pattern COUNTED = Pattern.compile("([-+]?\\d+)\\s+(.+)");

  @CommandLine.Parameters(
      paramLabel = "WORDS",
      description = "Part of the name of a product or an ingredient. Default: every recipe.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--product",
      paramLabel = "TEXT",
      description = "Only recipes whose product has this in its name or archetype.")
  private String product = "";

  @Option(
      names = "--ingredient",
      paramLabel = "TEXT",
      description = "Only recipes with this in an ingredient's name.")
  private String ingredient = "";

  @Option(names = "--skill", paramLabel = "NAME", description = "Only recipes of this skill.")
  private String skill = "";

  @Option(
      names = "--level",
      paramLabel = "N",
      description = "The level in the skill. Default: ${DEFAULT-VALUE}.")
  private int level = 1;

  @Option(
      names = "--int",
      paramLabel = "N",
      description = "The crafter's Int, which lowers the danger. Default: ${DEFAULT-VALUE}.")
  private int intelligence = Crafter.USUAL_INTELLIGENCE;

  @Option(
      names = "--cauldron-magic",
      paramLabel = "N",
      description = "The cauldron's bonus. Default: ${DEFAULT-VALUE}.")
  private int magic;

  @Option(
      names = "--have",
      paramLabel = "THINGS",
      description = "Plan what to brew from these, such as \"21 water, 6 pile of cinnabar\".")
  private @Nullable String have;

  @Option(
      names = "--goal",
      paramLabel = "GOAL",
      description = "What the plan makes the most of: value or experience. Default: value.")
  private Planner.Goal goal = Planner.Goal.VALUE;

  @Option(names = "--secrets", description = "Let the plan use recipes that need a keycode.")
  private boolean secrets;

  @CommandLine.Mixin private OutputOptions output = new OutputOptions();
  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  @Override
  public Integer call() {
    var crafter =
        new Crafter(
            within("--level", level, 1, 255),
            within("--int", intelligence, 1, 255),
            within("--cauldron-magic", magic, -127, 127));
    var book = new RecipeBook(options.load(output.err()), crafter);
    List<String> skills = book.all().stream().map(Recipe::skill).distinct().toList();
    if (!skill.isEmpty() && skills.stream().noneMatch(skill::equalsIgnoreCase)) {
      throw new Failure(
          "No recipe is for the skill '" + skill + "'" + Spelling.hint(skill, skills));
    }
    List<Recipe> found = book.all().stream().filter(this::matches).toList();
    if (have == null) {
      output.print(Map.of("level", level, "recipes", found), () -> RecipeLines.of(found, level));
    } else {
      Plan plan =
          new Planner(
                  book,
                  found.stream().filter(recipe -> secrets || !recipe.secret()).toList(),
                  stock(have, book))
              .plan(goal);
      output.print(plan, () -> RecipeLines.of(plan));
    }
    return 0;
  }

  private static int within(String flag, int number, int least, int most) {
    if (number < least || number > most) {
      throw new Failure(flag + " is a number from " + least + " to " + most + ".");
    }
    return number;
  }

  private boolean matches(Recipe recipe) {
    String text = String.join(" ", words);
    return (makes(recipe, text) || takes(recipe, text))
        && makes(recipe, product)
        && takes(recipe, ingredient)
        && (skill.isEmpty() || skill.equalsIgnoreCase(recipe.skill()));
  }

  private static boolean makes(Recipe recipe, String text) {
    return has(recipe.name(), text) || recipe.archetypes().stream().anyMatch(id -> has(id, text));
  }

  private static boolean takes(Recipe recipe, String text) {
    return recipe.ingredients().stream().anyMatch(each -> has(each.name(), text));
  }

  private static boolean has(String name, String text) {
    return Ascii.toLowerCase(name).contains(Ascii.toLowerCase(text));
  }

  private static Map<String, Long> stock(String text, RecipeBook book) {
    var names = new LinkedHashSet<String>();
    book.all()
        .forEach(
            recipe ->
                recipe.ingredients().forEach(each -> names.add(Ascii.toLowerCase(each.name()))));
    names.addAll(book.goods().labels());
    var stock = new LinkedHashMap<String, Long>();
    for (String part :
        Splitter.on(',').trimResults().omitEmptyStrings().split(Ascii.toLowerCase(text))) {
      Matcher counted = COUNTED.matcher(part);
      String name = counted.matches() ? counted.group(2) : part;
      Integer count = counted.matches() ? Ints.tryParse(counted.group(1)) : Integer.valueOf(1);
      if (!names.contains(name)) {
        throw new Failure("--have: nothing is called '" + name + "'" + Spelling.hint(name, names));
      }
      stock.merge(
          name,
          (long)
              within(
                  "--have: the count of " + name,
                  Objects.requireNonNullElse(count, 0),
                  1,
                  MAX_COUNT),
          Long::sum);
    }
    if (stock.isEmpty()) {
      throw new Failure(
          "--have needs things with commas between them, such as \"21 water, 6 pile of cinnabar\".");
    }
    return stock;
  }
}

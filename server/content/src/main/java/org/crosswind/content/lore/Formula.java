package org.crosswind.content.lore;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * A recipe for alchemy or another craft.
 *
 * @param title the artifact it makes, or NONE
 * @param products archetypes, of which the first is made unless a transmuted ingredient is one of
 *     them
 * @param tools for a combination, the archetypes that can make it without a cauldron
 */
public record Formula(
    String title,
    List<String> products,
    List<Ingredient> ingredients,
    List<String> tools,
    Map<Figure, Integer> numbers,
    Map<Detail, String> texts,
    Source source) {
  /** So many of the things that go by a name. */
  public record Ingredient(int count, String name) {
    static Ingredient parse(String text) {
      List<String> parts =
          Splitter.on(CharMatcher.whitespace()).limit(2).trimResults().splitToList(text);
      Integer count = parts.size() == 2 ? Ints.tryParse(parts.get(0)) : null;
      return count == null ? new Ingredient(1, text) : new Ingredient(count, parts.get(1));
    }

    @Override
    public String toString() {
      return count == 1 ? name : count + " " + name;
    }
  }

  /** A formula's numbers. All are 0 by default. */
  public enum Figure {
    CHANCE,
    DIFF,
    EXP,
    YIELD,
    TRANS,
    MIN_LEVEL,
    COMBINATION
  }

  public enum Detail {
    SKILL,
    CAULDRON,
    KEYCODE,
    FAILURE_ARCH,
    FAILURE_MESSAGE
  }

  public int get(Figure figure) {
    return numbers.getOrDefault(figure, 0);
  }

  public @Nullable String get(Detail detail) {
    return texts.get(detail);
  }

  /**
   * Adds a file's formulae to those before it. {@code Remove *} drops all that came earlier; the
   * result tells whether the file has it.
   */
  public static boolean read(Lines lines, List<Formula> all) {
    boolean removes = false;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("object")) {
        Formula formula = read(lines, line);
        if (formula.products.isEmpty() || formula.ingredients.isEmpty()) {
          lines.error(line, "a formula needs an 'arch' and an 'ingred' line");
        } else {
          all.removeIf(formula::replaces);
          all.add(formula);
        }
      } else if (line.is("remove") && line.value().equals("*")) {
        all.clear();
        removes = true;
      } else {
        lines.unknown(line, "before a formula's Object line");
      }
    }
    return removes;
  }

  private boolean replaces(Formula earlier) {
    return title.equals(earlier.title)
        && products.equals(earlier.products)
        && ingredients.equals(earlier.ingredients)
        && Objects.equals(get(Detail.SKILL), earlier.get(Detail.SKILL));
  }

  private static Formula read(Lines lines, Line opening) {
    var products = new ArrayList<String>();
    var ingredients = new ArrayList<Ingredient>();
    var tools = new ArrayList<String>();
    var numbers = new EnumMap<Figure, Integer>(Figure.class);
    var texts = new EnumMap<Detail, String>(Detail.class);
    for (Line line; (line = lines.nextUntil("object", "remove")) != null; ) {
      Figure figure = line.keyIn(Figure.class);
      Detail detail = line.keyIn(Detail.class);
      if (figure != null) {
        numbers.put(
            figure,
            lines.integer(line, figure == Figure.DIFF ? -Integer.MAX_VALUE : 0, Integer.MAX_VALUE));
      } else if (detail != null) {
        texts.put(detail, line.value());
      } else {
        switch (line.key()) {
          case "arch" -> products.addAll(line.list());
          case "tool" -> tools.addAll(line.list());
          case "ingred" -> line.list().forEach(text -> ingredients.add(Ingredient.parse(text)));
          default -> lines.unknown(line, "in a formula");
        }
      }
    }
    return new Formula(
        opening.value(),
        List.copyOf(products),
        List.copyOf(ingredients),
        List.copyOf(tools),
        ImmutableMap.copyOf(numbers),
        ImmutableMap.copyOf(texts),
        opening.source());
  }

  public void write(LineWriter out) {
    out.line("Object", title)
        .list("arch", products)
        .list("ingred", ingredients)
        .list("tool", tools)
        .each("", numbers)
        .each("", texts);
  }
}

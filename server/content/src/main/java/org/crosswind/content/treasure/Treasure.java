package org.crosswind.content.treasure;

import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a treasure list: an archetype or another list.
 *
 * @param arch empty when the entry is a list
 * @param list empty when the entry is an archetype
 * @param numbers those given; see {@link #get(Figure)}
 * @param texts those given; see {@link #get(Change)}
 * @param yes what follows when the entry's chance comes up
 * @param no what follows when it does not
 */
public record Treasure(
    String arch,
    String list,
    Map<Figure, Integer> numbers,
    Map<Change, String> texts,
    List<Treasure> yes,
    List<Treasure> no,
    Source source) {
  /** An entry's numbers, each with its default and least value. */
  public enum Figure {
    /** A percentage; in a {@code treasureone}, a weight. */
    CHANCE(100, 0),
    /** The most that a stack may hold. */
    NROF(0, 0),
    /** How many times nrof is rolled and added up. */
    NROF_ROLLS(1, 0),
    /** For an archetype, its highest bonus; for a list, the least difficulty. */
    MAGIC(0, 0),
    /** The difficulty to use for the list, if not 0. */
    LIST_MAGIC_VALUE(0, 0),
    LIST_MAGIC_ADJUSTMENT(0, -Figure.MAX);

    static final int MAX = 65_535;

    final int initial;
    final int min;

    Figure(int initial, int min) {
      this.initial = initial;
      this.min = min;
    }
  }

  /** What an entry may change about its object. */
  public enum Change {
    ARTIFACT,
    CHANGE_NAME,
    CHANGE_TITLE,
    CHANGE_SLAYING
  }

  public int get(Figure figure) {
    return numbers.getOrDefault(figure, figure.initial);
  }

  public @Nullable String get(Change change) {
    return texts.get(change);
  }

  /** Whether the entry stands for nothing, as {@code list NONE} does. */
  public boolean isNothing() {
    return arch.isEmpty() && (list.isEmpty() || list.equalsIgnoreCase("none"));
  }
}

package org.crosswind.tools.atlas;

import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crosswind.content.text.Lines;

/** Finds what has every word of a query, in any case. */
final class Search {
  static final int MAX_HITS = 50;

  /** The best {@link #MAX_HITS} of one kind. */
  record Group(Hit.Kind kind, int total, List<Hit> hits) {}

  private Search() {}

  static List<Group> in(Stream<Hit> all, String query) {
    List<String> words = Lines.words(query.toLowerCase(Locale.ROOT));
    String phrase = String.join(" ", words);
    var groups = new EnumMap<Hit.Kind, List<Hit>>(Hit.Kind.class);
    all.filter(hit -> !words.isEmpty() && matches(hit, words))
        .forEach(hit -> groups.computeIfAbsent(hit.kind(), unused -> new ArrayList<>()).add(hit));
    Comparator<Hit> order =
        Comparator.<Hit>comparingInt(hit -> rank(hit, phrase)).thenComparing(Hit::target);
    return groups.entrySet().stream()
        .map(
            group ->
                new Group(
                    group.getKey(),
                    group.getValue().size(),
                    Ordering.from(order).leastOf(group.getValue(), MAX_HITS)))
        .toList();
  }

  /**
   * A map's path may narrow a search for objects, but does not by itself find all that is on the
   * map.
   */
  private static boolean matches(Hit hit, List<String> words) {
    String own = (hit.title() + "\n" + hit.text()).toLowerCase(Locale.ROOT);
    if (hit.kind() == Hit.Kind.OBJECT && words.stream().noneMatch(own::contains)) {
      return false;
    }
    String target = hit.target().toLowerCase(Locale.ROOT);
    return words.stream().allMatch(word -> own.contains(word) || target.contains(word));
  }

  private static int rank(Hit hit, String phrase) {
    if (hit.target().equalsIgnoreCase(phrase)) {
      return 0;
    }
    return hit.title().equalsIgnoreCase(phrase)
        ? 1
        : hit.title().toLowerCase(Locale.ROOT).contains(phrase) ? 2 : 3;
  }
}

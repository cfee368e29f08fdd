package org.crosswind.tools.treasure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What part of a list gives: for each archetype, the chance of any and the mean number. */
final class ExpectedDrops {
  private final Map<String, ItemOdds> items = new HashMap<>();

  static ExpectedDrops of(String archetype, double count) {
    var haul = new ExpectedDrops();
    haul.items.put(archetype, new ItemOdds(archetype, 1, count));
    return haul;
  }

  /** Adds a case that rules out the other cases. */
  ExpectedDrops or(double chance, ExpectedDrops other) {
    if (chance > 0) {
      other.items.forEach(
          (name, odds) ->
              items.merge(
                  name,
                  new ItemOdds(name, chance * odds.probability(), chance * odds.expected()),
                  (a, b) ->
                      new ItemOdds(
                          name,
                          Math.min(1, a.probability() + b.probability()),
                          a.expected() + b.expected())));
    }
    return this;
  }

  /** Adds what is rolled independently. */
  ExpectedDrops and(ExpectedDrops other) {
    other.items.forEach(
        (name, odds) ->
            items.merge(
                name,
                odds,
                (a, b) ->
                    new ItemOdds(
                        name,
                        a.probability() + b.probability() * (1 - a.probability()),
                        a.expected() + b.expected())));
    return this;
  }

  @Nullable ItemOdds find(String archetype) {
    return items.get(archetype);
  }

  List<ItemOdds> likeliestFirst() {
    return items.values().stream()
        .sorted(
            Comparator.comparingDouble(ItemOdds::probability)
                .reversed()
                .thenComparing(ItemOdds::arch))
        .toList();
  }
}

package org.crosswind.tools.check;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Source;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.jspecify.annotations.Nullable;

/** Finds treasure lists that cannot give what they say, or that lead back to themselves. */
record TreasureChecks(Content content, Hints hints) {
  void check(Consumer<Finding> report) {
    var inReportedCycle = new HashSet<String>();
    for (TreasureList list : content.treasures().all()) {
      if (list.pickOne()
          && !list.entries().isEmpty()
          && list.entries().stream().allMatch(entry -> entry.get(Treasure.Figure.CHANCE) == 0)) {
        report.accept(
            Finding.error(
                "treasure",
                list.source(),
                "every chance in '" + list.name() + "' is 0, so it gives nothing"));
      }
      list.everyEntry().forEach(entry -> entry(list, entry, report));
      List<String> cycle =
          inReportedCycle.contains(list.name()) ? List.of() : cycle(list, TreasureList::everyEntry);
      List<String> endless = cycle.isEmpty() ? cycle : cycle(list, TreasureChecks::certain);
      // A treasureone that names itself among other entries just picks again.
      boolean picksAgain = list.pickOne() && cycle.size() == 2 && endless.isEmpty();
      if (!cycle.isEmpty() && !picksAgain) {
        inReportedCycle.addAll(endless.isEmpty() ? cycle : endless);
        report.accept(
            endless.isEmpty()
                ? Finding.warning(
                    "treasure",
                    list.source(),
                    "'" + list.name() + "' can lead back to itself: " + String.join(" > ", cycle))
                : Finding.error(
                    "treasure",
                    list.source(),
                    "'"
                        + list.name()
                        + "' always leads back to itself: "
                        + String.join(" > ", endless)));
      }
    }
  }

  private void entry(TreasureList list, Treasure entry, Consumer<Finding> report) {
    Source source = entry.source();
    if (!entry.arch().isEmpty() && !entry.list().isEmpty()) {
      report.accept(
          Finding.warning(
              "treasure",
              source,
              "this entry has both an arch and a list, and the list is ignored; is a 'more' missing?"));
    }
    if (list.pickOne() && !(entry.yes().isEmpty() && entry.no().isEmpty())) {
      report.accept(
          Finding.warning("treasure", source, "'yes' and 'no' have no effect in a treasureone"));
    } else if (!entry.no().isEmpty() && entry.get(Treasure.Figure.CHANCE) >= 100) {
      report.accept(
          Finding.warning(
              "treasure", source, "this entry always comes up, so its 'no' never does"));
    }
    Archetype archetype = content.archetypes().find(entry.arch());
    String artifact = entry.get(Treasure.Change.ARTIFACT);
    if (archetype != null
        && artifact != null
        && content.artifacts().find(artifact, archetype, archetype) == null) {
      report.accept(
          Finding.error("artifact", source, "no artifact '" + artifact + "' for " + archetype.id())
              .suggesting(hints.near("artifact", artifact)));
    }
  }

  private static Stream<Treasure> certain(TreasureList list) {
    return list.entries().stream()
        .filter(
            entry ->
                list.pickOne()
                    ? list.entries().size() == 1
                    : entry.get(Treasure.Figure.CHANCE) >= 100)
        .filter(entry -> entry.get(Treasure.Figure.LIST_MAGIC_ADJUSTMENT) >= 0);
  }

  /** The shortest way from a list back to itself along those entries; empty if there is none. */
  private List<String> cycle(TreasureList start, Function<TreasureList, Stream<Treasure>> entries) {
    var cameFrom = new HashMap<String, String>();
    var waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty() && !cameFrom.containsKey(start.name())) {
      TreasureList list = waiting.remove();
      entries
          .apply(list)
          .flatMap(entry -> Stream.ofNullable(next(entry)))
          .forEach(
              next -> {
                if (cameFrom.putIfAbsent(next.name(), list.name()) == null) {
                  waiting.add(next);
                }
              });
    }
    var way = new ArrayDeque<>(List.of(start.name()));
    for (String name = cameFrom.get(start.name());
        name != null;
        name = name.equals(start.name()) ? null : cameFrom.get(name)) {
      way.addFirst(name);
    }
    return way.size() == 1 ? List.of() : List.copyOf(way);
  }

  /** An item's own list is rolled along with it, except for a spell's or a class's. */
  private @Nullable TreasureList next(Treasure entry) {
    Archetype item = content.archetypes().find(entry.arch());
    return content
        .treasures()
        .find(
            item == null
                ? entry.list()
                : item.type() == ObjectType.SPELL || item.type() == ObjectType.CLASS
                    ? null
                    : item.get(TextField.RANDOMITEMS));
  }
}

package org.crosswind.tools.treasure;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.tools.Failure;
import org.crosswind.tools.Progress;
import org.crosswind.tools.Spelling;

/** What gives an archetype: the lists that can, the likeliest first. */
public record Drops(String arch, List<Drop> sources) {
  /**
   * One list that can give it.
   *
   * @param carriers the archetypes whose randomitems it is
   * @param difficulty the one asked about, or else the lowest above it at which the list gives the
   *     item
   */
  public record Drop(
      String list, List<String> carriers, int difficulty, double probability, double expected) {}

  /** Fails if there is no such archetype. */
  public static Drops of(Content content, String name, int difficulty, Progress progress) {
    Archetype wanted = content.archetypes().find(name);
    if (wanted == null) {
      throw new Failure(
          "There is no archetype '"
              + name
              + "'"
              + Spelling.hint(
                  name, content.archetypes().all().stream().map(Archetype::id).toList()));
    }
    int[] difficulties =
        IntStream.concat(
                IntStream.of(difficulty),
                content.treasures().all().stream()
                    .flatMap(TreasureList::everyEntry)
                    .filter(entry -> Branching.isTooHard(entry, difficulty))
                    .mapToInt(entry -> entry.get(Treasure.Figure.MAGIC)))
            .distinct()
            .sorted()
            .toArray();
    List<TreasureList> lists = leadingTo(wanted, content);
    var odds = new TreasureOdds(content);
    var found = new ArrayList<Drop>();
    for (int i = 0; i < lists.size(); i++) {
      TreasureList list = lists.get(i);
      for (int tried : difficulties) {
        ItemOdds item = odds.list(list.name(), tried, 0).find(wanted.id());
        if (item != null) {
          List<String> carriers =
              content.archetypes().all().stream()
                  .filter(each -> list.name().equalsIgnoreCase(each.get(TextField.RANDOMITEMS)))
                  .map(Archetype::id)
                  .toList();
          found.add(new Drop(list.name(), carriers, tried, item.probability(), item.expected()));
          break;
        }
      }
      progress.report("Lists", i + 1, lists.size());
    }
    found.sort(Comparator.comparingDouble(Drop::probability).reversed().thenComparing(Drop::list));
    return new Drops(wanted.id(), found);
  }

  private static List<TreasureList> leadingTo(Archetype wanted, Content content) {
    var found = new LinkedHashMap<String, TreasureList>();
    for (int before = -1; before < found.size(); ) {
      before = found.size();
      for (TreasureList list : content.treasures().all()) {
        if (list.everyEntry()
            .anyMatch(
                entry ->
                    entry.arch().equalsIgnoreCase(wanted.id())
                        || found.containsKey(Ascii.toLowerCase(entry.list())))) {
          found.put(Ascii.toLowerCase(list.name()), list);
        }
      }
    }
    return List.copyOf(found.values());
  }
}

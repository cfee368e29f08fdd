package org.crosswind.tools.treasure;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.Content;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Source;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;

/**
 * Unfolds a list into a tree. A list that comes up again at the same difficulty is unfolded only
 * the first time.
 */
final class OddsTree {
  private static final int MAX_NODES = 20_000;

  private final Content content;
  private final TreasureOdds odds;
  private final Set<String> unfolded = new HashSet<>();
  private int nodes;

  OddsTree(Content content, TreasureOdds odds) {
    this.content = content;
    this.odds = odds;
  }

  /** Where in the tree a node stands. */
  private record Reach(int difficulty, int depth, double chance, double probability) {
    Reach then(double next) {
      return new Reach(difficulty, depth, next, probability * next);
    }

    Reach deeper(int newDifficulty) {
      return new Reach(newDifficulty, depth + 1, chance, probability);
    }
  }

  OddsNode of(TreasureList list, int difficulty) {
    return list(list, new Reach(difficulty, 1, 1, 1), "", list.source(), List.of());
  }

  private OddsNode list(
      TreasureList list, Reach reach, String note, Source source, List<OddsNode> branches) {
    String kind = list.pickOne() ? "treasureone" : "treasure";
    if (reach.probability == 0) {
      return node(kind, list.name(), reach, 0, note, source, branches);
    }
    if (nodes > MAX_NODES || reach.depth > TreasureOdds.MAX_DEPTH) {
      return node(kind, list.name(), reach, 0, "too large to show", source, branches);
    }
    if (!unfolded.add(reach.difficulty + " " + list.name())) {
      return node(kind, list.name(), reach, 0, "unfolded elsewhere", source, branches);
    }
    var children = new ArrayList<OddsNode>();
    if (list.pickOne()) {
      double[] shares =
          Branching.shares(list, reach.difficulty, TreasureOdds.MAX_DEPTH + 1 - reach.depth);
      for (int i = 0; i < shares.length; i++) {
        children.add(entry(list.entries().get(i), reach.then(shares[i]), List.of()));
      }
    } else {
      children.addAll(all(list.entries(), reach));
    }
    children.addAll(branches);
    return node(kind, list.name(), reach, 0, note, source, children);
  }

  private List<OddsNode> all(List<Treasure> entries, Reach reach) {
    var children = new ArrayList<OddsNode>();
    for (Treasure entry : entries) {
      double chance = Branching.chance(entry);
      children.add(
          entry(
              entry,
              reach.then(chance),
              branch("yes", entry, entry.yes(), reach.then(chance).then(1))));
      children.addAll(branch("no", entry, entry.no(), reach.then(1 - chance)));
    }
    return children;
  }

  private List<OddsNode> branch(String kind, Treasure owner, List<Treasure> entries, Reach reach) {
    return entries.isEmpty()
        ? List.of()
        : List.of(
            node(
                kind,
                "",
                reach,
                0,
                "",
                owner.source(),
                all(entries, reach.deeper(reach.difficulty))));
  }

  private OddsNode entry(Treasure entry, Reach reach, List<OddsNode> branches) {
    if (entry.isNothing()) {
      return node("nothing", "", reach, 0, "", entry.source(), branches);
    }
    if (!entry.arch().isEmpty()) {
      double count = odds.count(entry, reach.difficulty, reach.depth);
      return node(
          "arch",
          entry.arch(),
          reach,
          count,
          count == 0 ? "cannot be made" : remarks(entry),
          entry.source(),
          branches);
    }
    TreasureList list = content.treasures().find(entry.list());
    if (list == null || Branching.isTooHard(entry, reach.difficulty)) {
      return node(
          list != null && list.pickOne() ? "treasureone" : "treasure",
          entry.list(),
          reach,
          0,
          list == null ? "no such list" : "needs difficulty " + entry.get(Treasure.Figure.MAGIC),
          entry.source(),
          branches);
    }
    int inside = Branching.difficultyIn(entry, reach.difficulty);
    return list(
        list,
        reach.deeper(inside),
        inside == reach.difficulty ? "" : "at difficulty " + inside,
        entry.source(),
        branches);
  }

  private String remarks(Treasure entry) {
    var remarks = new ArrayList<String>();
    entry
        .texts()
        .forEach((change, text) -> remarks.add(Ascii.toLowerCase(change.name()) + " " + text));
    Archetype archetype = content.archetypes().find(entry.arch());
    if (archetype != null && archetype.get(TextField.RANDOMITEMS) != null) {
      remarks.add("holds list " + archetype.get(TextField.RANDOMITEMS));
    }
    return String.join(", ", remarks);
  }

  private OddsNode node(
      String kind,
      String name,
      Reach reach,
      double count,
      String note,
      Source source,
      List<OddsNode> children) {
    nodes++;
    return new OddsNode(
        kind,
        name,
        reach.chance,
        reach.probability,
        count,
        note,
        source.file(),
        source.line(),
        List.copyOf(children));
  }
}

package org.crosswind.tools.treasure;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.tools.Failure;
import org.crosswind.tools.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Works out what treasure lists give. It remembers its results, and is for one thread at a time.
 */
public final class TreasureOdds {
  /** The generator gives up at this depth. */
  static final int MAX_DEPTH = 100;

  private static final int MAX_STATES = 200_000;

  private record State(String list, int difficulty, int depth) {}

  private final Content content;
  private final Map<State, ExpectedDrops> known = new HashMap<>();

  public TreasureOdds(Content content) {
    this.content = content;
  }

  /** Fails if there is no such list. */
  public ListOdds of(String name, int difficulty) {
    TreasureList list = content.treasures().find(name);
    if (list == null) {
      throw new Failure(
          "There is no treasure list '"
              + name
              + "'"
              + Spelling.hint(
                  name, content.treasures().all().stream().map(TreasureList::name).toList()));
    }
    return new ListOdds(
        list.name(),
        difficulty,
        list(name, difficulty, 0).likeliestFirst(),
        new OddsTree(content, this).of(list, difficulty));
  }

  ExpectedDrops list(@Nullable String name, int difficulty, int depth) {
    TreasureList list = content.treasures().find(name);
    if (list == null || depth >= MAX_DEPTH) {
      return new ExpectedDrops();
    }
    var state = new State(list.name(), difficulty, depth);
    ExpectedDrops haul = known.get(state);
    if (haul == null) {
      if (known.size() > MAX_STATES) {
        known.clear();
        throw new Failure(
            list.source()
                + ": '"
                + name
                + "' leads to more than the limit of "
                + MAX_STATES
                + " combinations of list, difficulty and depth.");
      }
      haul =
          list.pickOne()
              ? one(list, difficulty, depth + 1)
              : all(list.entries(), difficulty, depth + 1);
      known.put(state, haul);
    }
    return haul;
  }

  private ExpectedDrops one(TreasureList list, int difficulty, int depth) {
    double[] shares = Branching.shares(list, difficulty, MAX_DEPTH + 1 - depth);
    var haul = new ExpectedDrops();
    for (int i = 0; i < shares.length; i++) {
      haul.or(shares[i], entry(list.entries().get(i), difficulty, depth));
    }
    return haul;
  }

  private ExpectedDrops all(List<Treasure> entries, int difficulty, int depth) {
    var haul = new ExpectedDrops();
    for (Treasure entry : entries) {
      double chance = Branching.chance(entry);
      haul.and(
          new ExpectedDrops()
              .or(chance, all(entry.yes(), difficulty, depth).and(entry(entry, difficulty, depth)))
              .or(1 - chance, all(entry.no(), difficulty, depth)));
    }
    return haul;
  }

  private ExpectedDrops entry(Treasure entry, int difficulty, int depth) {
    if (entry.arch().isEmpty()) {
      return entry.isNothing() || Branching.isTooHard(entry, difficulty)
          ? new ExpectedDrops()
          : list(entry.list(), Branching.difficultyIn(entry, difficulty), depth);
    }
    Archetype archetype = content.archetypes().find(entry.arch());
    double count = count(entry, difficulty, depth);
    return archetype == null || count == 0
        ? new ExpectedDrops()
        : ExpectedDrops.of(archetype.id(), count);
  }

  /** The mean size of the entry's stack; 0 if it cannot be made. */
  double count(Treasure entry, int difficulty, int depth) {
    Archetype archetype = content.archetypes().find(entry.arch());
    if (archetype == null) {
      return 0;
    }
    int most = entry.get(Treasure.Figure.NROF);
    double listed =
        most > 0 && archetype.count() == 1
            ? Ints.constrainToRange(entry.get(Treasure.Figure.NROF_ROLLS), 1, MAX_DEPTH)
                * (most + 1)
                / 2.0
            : archetype.count();
    String title = entry.get(Treasure.Change.ARTIFACT);
    if (title != null) {
      Artifact artifact = content.artifacts().find(title, archetype, archetype);
      return artifact == null
          ? 0
          : artifact.changes().get(IntField.NROF) > 0
              ? (artifact.changes().get(IntField.NROF) + 1.0) / 2
              : listed;
    }
    boolean charged = archetype.type() == ObjectType.SCROLL || archetype.type() == ObjectType.WAND;
    return charged && archetype.get(TextField.TITLE) == null
        ? countBySpell(archetype, listed, difficulty, depth)
        : listed;
  }

  /** A wand that gets a spell is single, and scrolls come in their spell's nrof. */
  private double countBySpell(Archetype holder, double listed, int difficulty, int depth) {
    double chance = 0;
    double sum = 0;
    for (ItemOdds odds :
        list(holder.get(TextField.RANDOMITEMS), difficulty, depth).likeliestFirst()) {
      Archetype spell = content.archetypes().find(odds.arch());
      if (spell != null && spell.type() == ObjectType.SPELL) {
        chance += odds.probability();
        sum += holder.type() == ObjectType.WAND ? odds.probability() : odds.expected();
      }
    }
    return chance >= 1 ? sum / chance : sum + (1 - chance) * listed;
  }
}

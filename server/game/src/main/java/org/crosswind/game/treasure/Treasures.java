package org.crosswind.game.treasure;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Printable;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Generates the items of a treasure list. */
public final class Treasures {
  private static final Logger LOG = LoggerFactory.getLogger(Treasures.class);

  /** How deep lists may call lists, and how often an unsuitable item is rolled again. */
  private static final int MAX_TRIES = 100;

  /**
   * How many entries one generation may visit. It stops a list that names itself twice, which would
   * double at every try.
   */
  private static final int MAX_ENTRIES = 20_000;

  private final Content content;
  private final ObjectFactory objects;
  private final Dice dice;
  private final Enchanter enchanter;
  private final Set<String> reported = new HashSet<>();

  public Treasures(Content content, ObjectFactory objects, Dice dice, Enchanter enchanter) {
    this.content = content;
    this.objects = objects;
    this.dice = dice;
    this.enchanter = enchanter;
  }

  /**
   * Makes a list's treasure and gives it to the creator, or lays it on the creator's square. A null
   * name gives nothing.
   */
  public void give(@Nullable String list, GameObject creator, Generation how) {
    new Run(creator).give(list, how, 0);
  }

  /** Makes a list's treasure for the caller to place. */
  public List<GameObject> roll(@Nullable String list, GameObject creator, Generation how) {
    var run = new Run(creator);
    run.list(list, how, 0);
    return run.made;
  }

  /** Gives an object what its own randomitems promise, once. */
  public void stock(GameObject object, Generation how) {
    String list = object.get(TextField.RANDOMITEMS);
    object.set(TextField.RANDOMITEMS, null);
    give(list, object, how);
  }

  /** Finishes an object that was made outside any list, as a list would have. */
  public void finish(GameObject item, GameObject creator, int maxMagic, Generation how) {
    new Run(creator).finish(item, maxMagic, how, 0);
  }

  private void reportOnce(String fault) {
    if (reported.add(fault)) {
      LOG.warn("Treasure: {}", Printable.of(fault));
    }
  }

  private final class Run {
    private final GameObject creator;
    private final List<GameObject> made = new ArrayList<>();
    private final AtomicInteger entriesLeft;

    Run(GameObject creator) {
      this(creator, new AtomicInteger(MAX_ENTRIES));
    }

    private Run(GameObject creator, AtomicInteger entriesLeft) {
      this.creator = creator;
      this.entriesLeft = entriesLeft;
    }

    void give(@Nullable String name, Generation how, int tries) {
      list(name, how, tries);
      Square ground = how.has(Generation.Option.ON_GROUND) ? creator.square() : null;
      for (GameObject item : made) {
        if (ground != null && item.type() != ObjectType.SPELL) {
          ground.addApart(item);
        } else {
          creator.inventory().add(item);
        }
      }
    }

    void list(@Nullable String name, Generation how, int tries) {
      TreasureList list = content.treasures().find(name);
      if (list == null) {
        if (name != null) {
          reportOnce("there is no list '" + name + "'");
        }
      } else if (tries >= MAX_TRIES || entriesLeft.addAndGet(-list.entries().size()) < 0) {
        reportOnce(list.source() + ": '" + name + "' does not come to an end");
      } else if (list.pickOne()) {
        one(list, how, tries + 1);
      } else {
        all(list.entries(), how, tries + 1);
      }
    }

    private void all(List<Treasure> entries, Generation how, int tries) {
      for (Treasure entry : entries) {
        // As in 1.75, a chance below 100 is one percentage point less than is written.
        int chance = entry.get(Treasure.Figure.CHANCE);
        boolean happens = dice.percent(chance >= 100 ? chance : chance - 1);
        if (happens && entry.arch().isEmpty()) {
          sublist(entry, how, tries);
        } else if (happens) {
          int attempt = tries;
          while (attempt <= MAX_TRIES && !item(entry, how, tries)) {
            attempt++;
          }
        }
        all(happens ? entry.yes() : entry.no(), how, tries);
      }
    }

    /**
     * Picks again after an unsuitable item, or a list that is too hard for the map and has an nrof.
     */
    private void one(TreasureList list, Generation how, int tries) {
      for (int attempt = tries; attempt <= MAX_TRIES; attempt++) {
        Treasure entry = dice.pick(list.entries(), each -> each.get(Treasure.Figure.CHANCE));
        if (entry == null
            || (entry.arch().isEmpty()
                ? sublist(entry, how, attempt) || entry.get(Treasure.Figure.NROF) == 0
                : item(entry, how, attempt))) {
          return;
        }
      }
    }

    /** Returns false if the map is too easy for the list. */
    private boolean sublist(Treasure entry, Generation how, int tries) {
      if (entry.isNothing()) {
        return true;
      }
      if (how.difficulty() < entry.get(Treasure.Figure.MAGIC)) {
        return false;
      }
      int fixed = entry.get(Treasure.Figure.LIST_MAGIC_VALUE);
      list(
          entry.list(),
          how.withDifficulty(
              fixed != 0
                  ? fixed
                  : how.difficulty() + entry.get(Treasure.Figure.LIST_MAGIC_ADJUSTMENT)),
          tries);
      return true;
    }

    /** Returns false if the item came out cursed where that is not allowed. */
    private boolean item(Treasure entry, Generation how, int tries) {
      GameObject item = objects.create(entry.arch());
      if (item == null || (how.has(Generation.Option.ONLY_INVISIBLE) && !item.isInvisible())) {
        return true;
      }
      int most = entry.get(Treasure.Figure.NROF);
      if (most > 0 && item.count() == 1) {
        item.set(
            IntField.NROF,
            dice.roll(
                Ints.constrainToRange(entry.get(Treasure.Figure.NROF_ROLLS), 1, MAX_TRIES), most));
      }
      String artifact = entry.get(Treasure.Change.ARTIFACT);
      if (artifact == null) {
        finish(item, entry.get(Treasure.Figure.MAGIC), how, tries);
      } else if (!enchanter.makeArtifact(item, artifact)) {
        reportOnce(
            entry.source() + ": " + entry.arch() + " cannot be the artifact '" + artifact + "'");
        return true;
      }
      new ChangeTerms(entry).applyTo(item);
      boolean suitable =
          !how.has(Generation.Option.ONLY_GOOD) || !item.isCursedOrDamned() || item.isInvisible();
      return suitable && made.add(item);
    }

    void finish(GameObject item, int maxMagic, Generation how, int tries) {
      String inner = item.get(TextField.RANDOMITEMS);
      // A spell's or a class's randomitems are for later use.
      if (inner != null && item.type() != ObjectType.SPELL && item.type() != ObjectType.CLASS) {
        item.set(TextField.RANDOMITEMS, null);
        new Run(item, entriesLeft).give(inner, how.inside(), tries);
      }
      enchanter.finish(item, creator, maxMagic, how);
    }
  }
}

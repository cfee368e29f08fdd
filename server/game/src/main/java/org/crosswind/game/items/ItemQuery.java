package org.crosswind.game.items;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * What a player typed to pick items out: names or parts of names separated by commas, each perhaps
 * after a count, or one of all, unpaid, cursed and unlocked.
 */
public record ItemQuery(List<Term> terms) {
  /** A count of 0 means the whole stack. */
  public record Term(int count, String text) {}

  /** How well an item answers a query. A higher rank is a closer match. */
  public record Match(GameObject item, int count, int rank) {
    /** Whether the item matched a keyword such as "all", rather than its name. */
    public boolean isSweeping() {
      return rank == BY_KEYWORD;
    }
  }

  private static final int BY_KEYWORD = 1;
  private static final int PART = 2;
  private static final int START = 3;
  private static final int WHOLE = 4;
  private static final ImmutableMap<String, Predicate<GameObject>> KEYWORDS =
      ImmutableMap.of(
          "all", item -> true,
          "unpaid", item -> item.is(Flag.UNPAID),
          "cursed", item -> item.is(Flag.KNOWN_CURSED) && item.isCursedOrDamned(),
          "unlocked", item -> !item.is(Flag.INV_LOCKED));
  private static final String NO_MATCH = "You see nothing by that name.";

  public static ItemQuery of(Command.Input input) {
    var terms = new ArrayList<Term>();
    for (String term :
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .split(input.text().toLowerCase(Locale.ROOT))) {
      int space = term.indexOf(' ');
      Integer count = space < 0 ? null : Ints.tryParse(term.substring(0, space).strip());
      terms.add(
          count != null && count > 0
              ? new Term(count, term.substring(space).strip())
              : new Term(input.count(), term));
    }
    return new ItemQuery(List.copyOf(terms));
  }

  /** The thing in the player's inventory that the text describes best. Refuses if there is none. */
  public static GameObject carried(Player player, String text) {
    return of(new Command.Input(text, 0)).best(Reach.inside(player.body())).item();
  }

  /**
   * The items that answer the query, each by the first term that fits it. The cost grows with the
   * length of their names, and not with the number of terms.
   */
  public List<Match> all(List<GameObject> items) {
    List<String> texts = terms.stream().map(Term::text).toList();
    var search = new WordSearch(texts);
    List<Integer> keywords =
        KEYWORDS.keySet().stream().map(texts::indexOf).filter(index -> index >= 0).toList();
    var matches = new ArrayList<Match>();
    for (GameObject item : items) {
      int firstKeyword = WordSearch.NONE;
      for (int index : keywords) {
        firstKeyword =
            index < firstKeyword && requireNonNull(KEYWORDS.get(texts.get(index))).test(item)
                ? index
                : firstKeyword;
      }
      List<String> names = firstKeyword == 0 ? List.of() : namesOf(item);
      int first = firstKeyword;
      for (String name : names) {
        first = Math.min(first, search.firstIn(name));
      }
      if (first != WordSearch.NONE) {
        Term term = terms.get(first);
        matches.add(
            new Match(
                item, term.count, first == firstKeyword ? BY_KEYWORD : rank(names, term.text)));
      }
    }
    return Collections.unmodifiableList(matches);
  }

  /** The closest match, the earliest among equals. Refuses if there is none. */
  public Match best(List<GameObject> items) {
    return all(items).stream()
        .reduce((a, b) -> b.rank > a.rank ? b : a)
        .orElseThrow(() -> new Refusal(NO_MATCH));
  }

  /**
   * Acts on each match. One that is refused is reported, and does not stop the rest. Refuses if
   * there are none.
   */
  public static void forEach(Player player, List<Match> matches, Consumer<Match> action) {
    Refusal.unless(!matches.isEmpty(), NO_MATCH);
    Batch.run(
        player,
        matches,
        Match::item,
        match -> {
          try {
            action.accept(match);
          } catch (Refusal refusal) {
            player.tell(Tone.MISTAKE.unlessSetBy(refusal), refusal.reason());
          }
        });
  }

  private static List<String> namesOf(GameObject item) {
    String one = ItemNames.base(item, false).toLowerCase(Locale.ROOT);
    String custom = Strings.nullToEmpty(item.get(TextField.CUSTOM_NAME)).toLowerCase(Locale.ROOT);
    return item.pluralName().equals(item.name())
        ? List.of(one, custom)
        : List.of(one, ItemNames.base(item, true).toLowerCase(Locale.ROOT), custom);
  }

  /** For a text that is in one of the names. */
  private static int rank(List<String> names, String text) {
    int rank = PART;
    for (String name : names) {
      rank = Math.max(rank, name.equals(text) ? WHOLE : name.startsWith(text) ? START : PART);
    }
    return rank;
  }
}

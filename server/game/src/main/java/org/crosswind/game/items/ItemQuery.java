package org.crosswind.game.items;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
    /** Whether the item was asked for only as one of a crowd. */
    public boolean isSweeping() {
      return rank == SWEEPING;
    }
  }

  private static final int SWEEPING = 1;
  private static final String NO_MATCH = "You see nothing by that name.";

  public static ItemQuery of(Command.Input input) {
    return new ItemQuery(
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(input.text().toLowerCase(Locale.ROOT))
            .map(
                term -> {
                  List<String> parts = Splitter.on(' ').limit(2).trimResults().splitToList(term);
                  Integer count = parts.size() == 2 ? Ints.tryParse(parts.get(0)) : null;
                  return count != null && count > 0
                      ? new Term(count, parts.get(1))
                      : new Term(input.count(), term);
                })
            .toList());
  }

  /** The thing in the player's inventory that the text describes best. Refuses if there is none. */
  public static GameObject carried(Player player, String text) {
    return of(new Command.Input(text, 0)).best(Reach.inside(player.body())).item();
  }

  public List<Match> all(List<GameObject> items) {
    return items.stream()
        .flatMap(
            item ->
                terms.stream()
                    .map(term -> new Match(item, term.count, rank(item, term.text)))
                    .filter(match -> match.rank > 0)
                    .limit(1))
        .toList();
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
    for (Match match : matches) {
      try {
        if (!match.item.isDestroyed()) {
          action.accept(match);
        }
      } catch (Refusal refusal) {
        player.tell(Tone.MISTAKE, refusal.reason());
      }
    }
  }

  private static int rank(GameObject item, String text) {
    boolean swept =
        switch (text) {
          case "all" -> true;
          case "unpaid" -> item.is(Flag.UNPAID);
          case "cursed" -> item.is(Flag.KNOWN_CURSED) && item.isCursedOrDamned();
          case "unlocked" -> !item.is(Flag.INV_LOCKED);
          default -> false;
        };
    return swept
        ? SWEEPING
        : Stream.of(
                ItemNames.base(item, false),
                ItemNames.base(item, true),
                Strings.nullToEmpty(item.get(TextField.CUSTOM_NAME)))
            .map(name -> name.toLowerCase(Locale.ROOT))
            .mapToInt(
                name ->
                    name.equals(text) ? 4 : name.startsWith(text) ? 3 : name.contains(text) ? 2 : 0)
            .max()
            .orElse(0);
  }
}

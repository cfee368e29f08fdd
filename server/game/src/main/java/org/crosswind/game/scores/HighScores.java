package org.crosswind.game.scores;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.saves.Store;

/**
 * The high score table (hiscore), with the most experience that each character has had. Dungeon
 * masters are left out, and so is anyone they have marked.
 */
public final class HighScores implements Checkpoints.Saver {
  static final int LENGTH = 1000;

  private static final int SHOWN = 50;
  private static final String KEY = "score/";
  private static final String HEADING =
      "[fixed]Rank      Experience[print] Character (hit points/mana/grace)";
  private static final Tone TONE = MessageType.ADMIN_HISCORE.plain();
  private static final Comparator<Score> BEST_FIRST =
      Comparator.comparingLong(Score::experience).reversed().thenComparing(Score::name);

  private final Roster roster;
  private final Map<String, Score> byKey = new HashMap<>();
  private final TreeSet<Score> ranked = new TreeSet<>(BEST_FIRST);
  private final List<Change> unsaved = new ArrayList<>();

  public HighScores(Store store, Roster roster) {
    this.roster = roster;
    store.read(KEY).join().values().stream()
        .map(Score::parse)
        .filter(Objects::nonNull)
        .forEach(this::enter);
  }

  private static String key(Score score) {
    return KEY + Ascii.toLowerCase(score.name()) + "/";
  }

  private void enter(Score score) {
    Score old = byKey.put(key(score), score);
    if (old != null) {
      ranked.remove(old);
    }
    ranked.add(score);
  }

  private static boolean isBarred(Player player) {
    return player.isDungeonMaster() || player.body().is(Flag.WAS_WIZ);
  }

  /** Enters the player's score unless it has had a better one. */
  public void record(Player player, String fate) {
    Score score = Score.of(player, fate);
    Score old = byKey.get(key(score));
    if (score.experience() == 0
        || isBarred(player)
        || score.equals(old)
        || (old != null && old.experience() > score.experience())) {
      return;
    }
    enter(score);
    unsaved.add(Change.put(key(score), score.text()));
    if (ranked.size() > LENGTH) {
      String last = key(requireNonNull(ranked.pollLast()));
      byKey.remove(last);
      unsaved.add(new Change.Erase(last));
    }
  }

  /** Enters the score of a player who stops playing, and tells them how it compares. */
  void recordAndTell(Player player, String fate) {
    Score score = Score.of(player, fate);
    if (score.experience() == 0) {
      return;
    }
    if (isBarred(player)) {
      player.tell(Tone.MISTAKE, "A dungeon master's powers keep you out of the high score table.");
      return;
    }
    Score old = byKey.get(key(score));
    String oldLine = old == null ? "" : "\n" + line(old);
    record(player, fate);
    String verdict;
    if (!byKey.containsKey(key(score))) {
      verdict = "Your score is too low for the table.";
    } else if (old == null) {
      verdict = "You are now in the high score table.";
    } else {
      verdict =
          score.experience() > old.experience()
              ? "This is your best score yet."
              : "Your earlier score stands.";
    }
    player.tell(TONE, verdict + oldLine + "\n" + line(score));
  }

  /** With the rank that the score has, or would have. */
  private String line(Score score) {
    return score.line(ranked.headSet(score).size() + 1);
  }

  public void recordEveryone() {
    roster.all().forEach(player -> record(player, "was last seen"));
  }

  @Override
  public void collect(List<Change> cut) {
    cut.addAll(unsaved);
    unsaved.clear();
  }

  public Command command() {
    return new Listing(
        "hiscore (WORD)",
        Command.Group.PLAYING,
        TONE,
        "Lists the "
            + SHOWN
            + " characters who have had the most experience: of all, or of those with the word in their name or title.",
        (reader, word) -> lines(word));
  }

  private List<String> lines(String word) {
    recordEveryone();
    List<Score> table = List.copyOf(ranked);
    String wanted = Ascii.toLowerCase(word);
    Stream<String> entries =
        IntStream.range(0, table.size())
            .filter(
                i ->
                    Ascii.toLowerCase(table.get(i).name() + " " + table.get(i).title())
                        .contains(wanted))
            .limit(SHOWN)
            .mapToObj(i -> table.get(i).line(i + 1));
    return Stream.concat(Stream.of(HEADING), entries).toList();
  }
}

package org.crosswind.game.commands;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** A command that changes nothing and answers with lines of text. */
public final class Listing extends Command {
  static final int MAX_LINES = 200;

  /** Where the lines come from. */
  public interface Author {
    /**
     * @param text what followed the command's name
     */
    List<String> lines(Player reader, String text);
  }

  private final Tone tone;
  private final Author author;

  public Listing(String usage, Group group, Tone tone, String help, Author author) {
    super(usage, group, 0, help);
    this.tone = tone;
    this.author = author;
  }

  /** The lines that have the word in them, in any case. */
  public static List<String> containing(String word, Stream<String> lines) {
    String wanted = Ascii.toLowerCase(word);
    return lines.filter(line -> Ascii.toLowerCase(line).contains(wanted)).toList();
  }

  @Override
  public void run(Player player, Input input) {
    List<String> lines = author.lines(player, input.text());
    Refusal.unless(!lines.isEmpty(), tone, "There is nothing to list.");
    show(player, tone, lines);
  }

  /** Tells the player the lines, or the first of them and how many are left. */
  public static void show(Player player, Tone tone, List<String> lines) {
    lines.stream().limit(MAX_LINES).forEach(line -> player.tell(tone, line));
    if (lines.size() > MAX_LINES) {
      player.tell(tone, "... and " + (lines.size() - MAX_LINES) + " more.");
    }
  }
}

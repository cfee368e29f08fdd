package org.crosswind.game.knowledge;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Refusals;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/**
 * The command {@code knowledge}, which lists, searches and shows what the player has learnt, and
 * attempts recipes.
 */
public final class KnowledgeCommand extends Command {
  private final Knowledge knowledge;

  public KnowledgeCommand(Knowledge knowledge) {
    super(
        "knowledge list (KIND) | search TEXT | show NUMBER | attempt NUMBER",
        Group.PLAYING,
        0,
        "Looks through what you have learnt from books: recipes, monsters, gods and messages. 'attempt' makes one batch of a recipe from what you carry, in the cauldron or at the bench you stand on.");
    this.knowledge = knowledge;
  }

  @Override
  public void run(Player player, Input input) {
    Refusals.toldAs(Tone.INFO, () -> answer(player, input));
  }

  private void answer(Player player, Input input) {
    String rest = input.rest();
    String wanted = Ascii.toLowerCase(rest);
    expect(input.first().equals("list") || !rest.isEmpty());
    switch (input.first()) {
      case "list" -> list(player, ofKind(rest));
      case "search" ->
          list(
              player,
              note ->
                  Stream.of(note.fact().title(), note.fact().detail())
                      .anyMatch(text -> Ascii.toLowerCase(text).contains(wanted)));
      case "show" -> player.tell(Knowledge.NOTICE, numbered(player, rest).fact().detail());
      case "attempt" -> {
        Knowledge.Note note = numbered(player, rest);
        note.kind().attempt(player, note.code());
      }
      default -> expect(false);
    }
  }

  private Predicate<Knowledge.Note> ofKind(String heading) {
    List<String> headings =
        Arrays.stream(KnowledgeType.values()).map(KnowledgeType::heading).toList();
    Refusal.unless(
        heading.isEmpty() || headings.contains(heading),
        Knowledge.NOTICE,
        "The kinds of knowledge are " + String.join(", ", headings) + ".");
    return note -> heading.isEmpty() || note.kind().type().heading().equals(heading);
  }

  private void list(Player player, Predicate<Knowledge.Note> wanted) {
    List<String> lines =
        knowledge
            .notesAfter(player, 0)
            .filter(wanted)
            .map(note -> "(" + note.number() + ") " + note.fact().title())
            .toList();
    Refusal.unless(!lines.isEmpty(), Knowledge.NOTICE, "You have no such notes.");
    Listing.show(player, Knowledge.NOTICE, lines);
  }

  private Knowledge.Note numbered(Player player, String word) {
    Knowledge.Note note = knowledge.note(player, number(word));
    if (note == null) {
      throw new Refusal("You have no note of that number. Type 'knowledge list' to see them.");
    }
    return note;
  }
}

package org.crosswind.game.dialogue;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/**
 * An NPC's answers, which are the {@code @match} blocks of its msg. Text before the first block is
 * no part of it.
 */
public record Dialogue(List<Dialogue.Answer> answers) {
  /** What is said to words that match, and what the player is then offered to say. */
  public record Answer(Phrases heard, String text, List<Offer> offers) {}

  /** The player types the word, and is heard to say the sentence. */
  public record Offer(String word, String sentence, Manner manner) {}

  /** How a player's sentence is reported. */
  public enum Manner {
    SAY("say", "says"),
    REPLY("reply", "replies"),
    QUESTION("ask", "asks");

    public final String own;
    public final String others;

    Manner(String own, String others) {
      this.own = own;
      this.others = others;
    }
  }

  private static final String MATCH = "@match ";
  private static final String REPLY = "@reply ";
  private static final String QUESTION = "@question ";

  public static Dialogue of(Attributes object) {
    return parse(Strings.nullToEmpty(object.get(TextField.MSG)));
  }

  public static Dialogue parse(String msg) {
    var answers = new ArrayList<Answer>();
    if (msg.contains(MATCH)) {
      for (String block : Iterables.skip(Splitter.on("\n" + MATCH).split("\n" + msg), 1)) {
        answers.add(answer(Splitter.on('\n').splitToList(block)));
      }
    }
    return new Dialogue(answers);
  }

  private static Answer answer(List<String> lines) {
    var text = new ArrayList<String>();
    var offers = new ArrayList<Offer>();
    for (String line : lines.subList(1, lines.size())) {
      // As in 1.75, the last offer written is the first shown.
      if (line.startsWith(REPLY)) {
        offers.add(0, offer(line.substring(REPLY.length()), Manner.REPLY));
      } else if (line.startsWith(QUESTION)) {
        offers.add(0, offer(line.substring(QUESTION.length()), Manner.QUESTION));
      } else if (!line.isEmpty()) {
        text.add(line);
      }
    }
    return new Answer(Phrases.parse(lines.get(0)), String.join("\n", text), offers);
  }

  private static Offer offer(String line, Manner manner) {
    List<String> parts = Splitter.on(' ').limit(2).splitToList(line);
    return new Offer(parts.get(0), parts.get(parts.size() - 1), manner);
  }

  /** The first block whose pattern matches. */
  public @Nullable Answer answerTo(String words) {
    return answers.stream().filter(answer -> answer.heard.matches(words)).findFirst().orElse(null);
  }

  /** The offer, from any block, that the words take up. */
  public @Nullable Offer offerFor(String words) {
    return answers.stream()
        .flatMap(answer -> answer.offers.stream())
        .filter(offer -> offer.word.equals(words))
        .reduce((earlier, later) -> later)
        .orElse(null);
  }
}

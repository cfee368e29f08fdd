package org.crosswind.game.dialogue;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The pattern of an {@code @match} line: alternatives parted by bars, any of which may be found
 * anywhere in the words. Matching never backtracks, so it takes at most the pattern's length times
 * the words'.
 */
public final class Phrases {
  /** One character of the words; {@code x+} is read as {@code xx*}. */
  private record Step(IntPredicate accepts, boolean optional, boolean repeats) {}

  private record Phrase(boolean atStart, List<Step> steps, boolean atEnd) {}

  private final List<Phrase> alternatives;

  private Phrases(List<Phrase> alternatives) {
    this.alternatives = alternatives;
  }

  /** Any text is a pattern. One that starts with a star matches everything. */
  public static Phrases parse(String pattern) {
    return new Phrases(
        pattern.startsWith("*")
            ? List.of(phrase(""))
            : Splitter.on('|')
                .omitEmptyStrings()
                .splitToStream(pattern)
                .map(Phrases::phrase)
                .toList());
  }

  public boolean matches(String words) {
    return alternatives.stream().anyMatch(phrase -> occurs(phrase, words));
  }

  private static Phrase phrase(String text) {
    boolean atStart = text.startsWith("^");
    var steps = new ArrayList<Step>();
    int at = atStart ? 1 : 0;
    while (at < text.length()) {
      char first = text.charAt(at++);
      if (first == '$' && at == text.length()) {
        return new Phrase(atStart, steps, true);
      }
      int close = first == '[' ? text.indexOf(']', at + 1) : -1;
      IntPredicate accepts;
      if (close > 0) {
        accepts = set(text.substring(at, close));
        at = close + 1;
      } else if (first == '.') {
        accepts = any -> true;
      } else {
        accepts = letter(first == '\\' && at < text.length() ? text.charAt(at++) : first);
      }
      char count =
          at < text.length() && "*+?".indexOf(text.charAt(at)) >= 0 ? text.charAt(at++) : '1';
      if (count == '+' || count == '1') {
        steps.add(new Step(accepts, false, false));
      }
      if (count != '1') {
        steps.add(new Step(accepts, true, count != '?'));
      }
    }
    return new Phrase(atStart, steps, false);
  }

  private static IntPredicate letter(char wanted) {
    return found -> Character.toLowerCase(found) == Character.toLowerCase(wanted);
  }

  /** A set tells capitals from small letters, unless it has only one member. */
  private static IntPredicate set(String text) {
    boolean negated = text.length() > 1 && text.startsWith("^");
    String members = negated ? text.substring(1) : text;
    IntPredicate accepts =
        members.length() == 1 ? letter(members.charAt(0)) : found -> isMember(found, members);
    return negated ? accepts.negate() : accepts;
  }

  private static boolean isMember(int found, String members) {
    int at = 0;
    while (at < members.length()) {
      int last = at + 2 < members.length() && members.charAt(at + 1) == '-' ? at + 2 : at;
      if (found >= members.charAt(at) && found <= members.charAt(last)) {
        return true;
      }
      at = last + 1;
    }
    return false;
  }

  /** Keeps, for each step, whether the words so far can have led up to it. */
  private static boolean occurs(Phrase phrase, String words) {
    int done = phrase.steps.size();
    var reached = new boolean[done + 1];
    var next = new boolean[done + 1];
    for (int at = 0; ; at++) {
      reached[0] |= at == 0 || !phrase.atStart;
      for (int i = 0; i < done; i++) {
        reached[i + 1] |= reached[i] && phrase.steps.get(i).optional;
      }
      if (at == words.length() || (reached[done] && !phrase.atEnd)) {
        return reached[done];
      }
      Arrays.fill(next, false);
      for (int i = 0; i < done; i++) {
        Step step = phrase.steps.get(i);
        next[step.repeats ? i : i + 1] |= reached[i] && step.accepts.test(words.charAt(at));
      }
      boolean[] spare = reached;
      reached = next;
      next = spare;
    }
  }
}

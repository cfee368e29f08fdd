package org.crosswind.game.items;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds which of many words occur in a text, in one pass over the text however many words there
 * are. It is the Aho-Corasick automaton.
 */
final class WordSearch {
  static final int NONE = Integer.MAX_VALUE;

  /** The start of one or more words. */
  private static final class Prefix {
    /** In order, with the longer prefix that each leads to. */
    char[] letters = {};

    final List<Prefix> longer = new ArrayList<>(1);

    /** The longest ending of this prefix that is a prefix too. */
    Prefix fallback = this;

    /** The earliest word that this prefix ends with. */
    int firstWord = NONE;

    Prefix extend(char letter) {
      int at = Arrays.binarySearch(letters, letter);
      if (at < 0) {
        at = -at - 1;
        letters = Arrays.copyOf(letters, letters.length + 1);
        System.arraycopy(letters, at, letters, at + 1, letters.length - 1 - at);
        letters[at] = letter;
        longer.add(at, new Prefix());
      }
      return longer.get(at);
    }
  }

  private final Prefix root = new Prefix();

  WordSearch(List<String> words) {
    for (int index = 0; index < words.size(); index++) {
      String word = words.get(index);
      Prefix prefix = root;
      for (int i = 0; i < word.length(); i++) {
        prefix = prefix.extend(word.charAt(i));
      }
      prefix.firstWord = Math.min(prefix.firstWord, index);
    }
    var shortestFirst = new ArrayDeque<>(List.of(root));
    while (!shortestFirst.isEmpty()) {
      Prefix prefix = shortestFirst.remove();
      for (int i = 0; i < prefix.letters.length; i++) {
        Prefix next = prefix.longer.get(i);
        next.fallback = prefix == root ? root : follow(prefix.fallback, prefix.letters[i]);
        next.firstWord = Math.min(next.firstWord, next.fallback.firstWord);
        shortestFirst.add(next);
      }
    }
  }

  /** The index of the earliest word in the list that the text contains, or {@link #NONE}. */
  int firstIn(String text) {
    Prefix prefix = root;
    int first = root.firstWord;
    for (int i = 0; i < text.length() && first > 0; i++) {
      prefix = follow(prefix, text.charAt(i));
      first = Math.min(first, prefix.firstWord);
    }
    return first;
  }

  private Prefix follow(Prefix from, char letter) {
    for (Prefix prefix = from; ; prefix = prefix.fallback) {
      int at = Arrays.binarySearch(prefix.letters, letter);
      if (at >= 0) {
        return prefix.longer.get(at);
      }
      if (prefix == root) {
        return root;
      }
    }
  }
}

package org.crosswind.tools;

import com.google.common.base.Ascii;
import org.jspecify.annotations.Nullable;

/** Finds the name that someone probably meant. */
public final class Spelling {
  private static final int LONGEST = 200;

  private Spelling() {}

  /**
   * The nearest name, allowing one slip in a short word and up to three in a long one; null if none
   * is near.
   */
  public static @Nullable String nearest(String word, Iterable<String> names) {
    return nearest(word, names, word.length() < 6 ? 1 : word.length() < 16 ? 2 : 3);
  }

  public static @Nullable String nearest(String word, Iterable<String> names, int slips) {
    String wanted = Ascii.toLowerCase(word);
    String best = null;
    int least = word.length() > LONGEST ? 0 : slips + 1;
    for (String name : names) {
      if (Math.abs(name.length() - word.length()) < least && !name.equals(word)) {
        int distance = distance(wanted, Ascii.toLowerCase(name));
        if (distance < least) {
          least = distance;
          best = name;
        }
      }
    }
    return best;
  }

  /** The end of a sentence that says a name is unknown. */
  public static String hint(String word, Iterable<String> names) {
    String near = nearest(word, names);
    return near == null ? "." : "; did you mean '" + near + "'?";
  }

  /** Letters added, dropped, changed or swapped with a neighbour. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        cost[i][j] =
            Math.min(
                swapped ? Math.min(changed, cost[i - 2][j - 2] + 1) : changed,
                Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
      }
    }
    return cost[a.length()][b.length()];
  }
}

package org.crosswind.python.limits;

import static org.crosswind.python.limits.Patch.Place.INSTEAD;

import org.crosswind.content.Internal;

/**
 * Searches text in a way that can be broken off. Java's own search may take as many steps as the
 * two lengths multiplied, so it is used only where that is few.
 */
@Internal
public final class TextSearch {
  private static final long QUICK_STEPS = 1 << 26;

  private TextSearch() {}

  private static boolean isQuick(String text, String sought) {
    return sought.length() <= 1 || (long) text.length() * sought.length() <= QUICK_STEPS;
  }

  @Patch(at = INSTEAD, of = "java/lang/String.contains")
  public static boolean contains(String text, CharSequence sought) {
    return indexOf(text, sought.toString(), 0) >= 0;
  }

  @Patch(at = INSTEAD, of = "java/lang/String.indexOf")
  public static int indexOf(String text, String sought) {
    return indexOf(text, sought, 0);
  }

  @Patch(at = INSTEAD, of = "java/lang/String.indexOf")
  public static int indexOf(String text, String sought, int from) {
    if (isQuick(text, sought)) {
      return text.indexOf(sought, from);
    }
    int at = text.indexOf(sought.charAt(0), from);
    while (at >= 0 && !text.startsWith(sought, at)) {
      StopPoints.poll();
      at = text.indexOf(sought.charAt(0), at + 1);
    }
    return at;
  }

  @Patch(at = INSTEAD, of = "java/lang/String.lastIndexOf")
  public static int lastIndexOf(String text, String sought) {
    return lastIndexOf(text, sought, text.length());
  }

  @Patch(at = INSTEAD, of = "java/lang/String.lastIndexOf")
  public static int lastIndexOf(String text, String sought, int from) {
    if (isQuick(text, sought)) {
      return text.lastIndexOf(sought, from);
    }
    int at = text.lastIndexOf(sought.charAt(0), from);
    while (at >= 0 && !text.startsWith(sought, at)) {
      StopPoints.poll();
      at = text.lastIndexOf(sought.charAt(0), at - 1);
    }
    return at;
  }

  /** The result may be far longer than the text, too. */
  @Patch(at = INSTEAD, of = "java/lang/String.replace")
  public static String replace(String text, CharSequence old, CharSequence fresh) {
    String sought = old.toString();
    long longest = (text.length() + 1L) * (fresh.length() + 1L);
    if (sought.isEmpty()) {
      Heap.require(longest);
    }
    if (sought.isEmpty() || (isQuick(text, sought) && longest <= Heap.SMALL)) {
      return text.replace(old, fresh);
    }
    var result = new StringBuilder();
    int done = 0;
    for (int at = indexOf(text, sought); at >= 0; at = indexOf(text, sought, done)) {
      StopPoints.poll();
      Allocations.append(Allocations.append(result, text.substring(done, at)), fresh);
      done = at + sought.length();
    }
    return Allocations.append(result, text.substring(done)).toString();
  }
}

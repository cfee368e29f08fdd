package org.crosswind.tools.edit;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.crosswind.content.text.Printable;

/** Shows an edit. Old lines keep their numbers and order, so nothing has to be searched for. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;
  private static final CharMatcher CONTROL =
      CharMatcher.javaIsoControl().and(CharMatcher.isNot('\t'));

  /** A line, with how many old and new lines come before it. */
  private record Step(char sign, String text, int old, int fresh) {}

  private UnifiedDiff() {}

  /** Empty if nothing changed. */
  static String of(String name, List<Row> before, List<Row> after) {
    List<Step> steps = steps(before, after);
    var out = new StringBuilder();
    for (int at = 0; at < steps.size(); at++) {
      if (steps.get(at).sign != ' ') {
        int last = at;
        for (int next = at; next < steps.size() && next <= last + 2 * CONTEXT + 1; next++) {
          last = steps.get(next).sign == ' ' ? last : next;
        }
        hunk(
            steps.subList(Math.max(0, at - CONTEXT), Math.min(steps.size(), last + CONTEXT + 1)),
            out);
        at = last;
      }
    }
    return out.isEmpty()
        ? ""
        : "--- " + Printable.of(name) + "\n+++ " + Printable.of(name) + "\n" + out;
  }

  private static List<Step> steps(List<Row> before, List<Row> after) {
    var kept = new BitSet();
    after.forEach(row -> kept.set(row.number()));
    var steps = new ArrayList<Step>();
    for (int old = 0, fresh = 0; old < before.size() || fresh < after.size(); ) {
      char sign =
          old < before.size() && !kept.get(old + 1)
              ? '-'
              : after.get(fresh).number() == 0 ? '+' : ' ';
      steps.add(
          new Step(sign, (sign == '-' ? before.get(old) : after.get(fresh)).text(), old, fresh));
      old += sign == '+' ? 0 : 1;
      fresh += sign == '-' ? 0 : 1;
    }
    return steps;
  }

  private static void hunk(List<Step> steps, StringBuilder out) {
    out.append("@@ -")
        .append(range(steps.get(0).old, steps, '+'))
        .append(" +")
        .append(range(steps.get(0).fresh, steps, '-'))
        .append(" @@\n");
    steps.forEach(
        step -> out.append(step.sign).append(CONTROL.replaceFrom(step.text, '?')).append('\n'));
  }

  private static String range(int before, List<Step> steps, char without) {
    long count = steps.stream().filter(step -> step.sign != without).count();
    return (count == 0 ? before : before + 1) + "," + count;
  }
}

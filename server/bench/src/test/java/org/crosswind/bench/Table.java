package org.crosswind.bench;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Locale;

/** Prints rows as they come: a label on the left, and figures under their headings. */
final class Table {
  private static final int LEAST_WIDTH = 9;

  private final int labelWidth;
  private final List<String> headings;

  Table(String label, int labelWidth, String... headings) {
    this.labelWidth = labelWidth;
    this.headings = List.of(headings);
    System.out.println();
    row(label, (Object[]) headings);
  }

  void row(String label, Object... cells) {
    var line = new StringBuilder(Strings.padEnd(label, labelWidth, ' '));
    for (int i = 0; i < cells.length; i++) {
      line.append(
          Strings.padStart(
              text(cells[i]), 2 + Math.max(LEAST_WIDTH, headings.get(i).length()), ' '));
    }
    System.out.println(line);
  }

  private static String text(Object cell) {
    if (cell instanceof Double real) {
      return String.format(Locale.ROOT, "%,.2f", real);
    }
    return cell instanceof Number whole
        ? String.format(Locale.ROOT, "%,d", whole.longValue())
        : cell.toString();
  }
}

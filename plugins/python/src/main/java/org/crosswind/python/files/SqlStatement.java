package org.crosswind.python.files;

import com.google.common.base.Ascii;
import com.google.common.collect.AbstractIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One statement of SQL.
 *
 * @param opening its first few words and signs, in capitals
 */
record SqlStatement(String text, List<String> opening) {
  /** Enough for EXPLAIN QUERY PLAN CREATE TEMP TRIGGER. */
  private static final int OPENING = 6;

  private static final Set<String> BEFORE_TRIGGER =
      Set.of("EXPLAIN", "QUERY", "PLAN", "CREATE", "TEMP", "TEMPORARY");

  /** The statements of a text, as they are needed. Empty ones are left out. */
  static Iterable<SqlStatement> split(String sql) {
    return () -> new Splitter(sql);
  }

  boolean isAny(String... verbs) {
    return List.of(verbs).contains(opening.get(0));
  }

  /** Whether Python opens a transaction for it, and counts the rows that it changes. */
  boolean changesRows() {
    return isAny("INSERT", "UPDATE", "DELETE", "REPLACE");
  }

  /** The name of the pragma that it gives a value, or else nothing. */
  String setting() {
    int sign = Math.max(opening.indexOf("="), opening.indexOf("("));
    return isAny("PRAGMA") && sign > 0 ? opening.get(sign - 1) : "";
  }

  private static final class Splitter extends AbstractIterator<SqlStatement> {
    private static final int LONGEST_KEYWORD = 32;

    private final String sql;
    private int position;

    Splitter(String sql) {
      this.sql = sql;
    }

    /** A trigger holds statements of its own, and goes on to the semicolon after "; END". */
    @Override
    protected @Nullable SqlStatement computeNext() {
      var opening = new ArrayList<String>();
      int start = position;
      String last = "";
      String lastButOne = "";
      for (String token = nextToken(); !token.isEmpty(); token = nextToken()) {
        if (!token.equals(";")) {
          if (opening.size() < OPENING) {
            opening.add(token);
          }
        } else if (opening.isEmpty()) {
          start = position;
        } else if (!isTrigger(opening) || (lastButOne.equals(";") && last.equals("END"))) {
          break;
        }
        lastButOne = last;
        last = token;
      }
      return opening.isEmpty()
          ? endOfData()
          : new SqlStatement(sql.substring(start, position), opening);
    }

    private static boolean isTrigger(List<String> opening) {
      int word = opening.indexOf("TRIGGER");
      return word > 0 && BEFORE_TRIGGER.containsAll(opening.subList(0, word));
    }

    /** A word, a sign, or the first mark of something quoted. At the end it is empty. */
    private String nextToken() {
      while (position < sql.length()) {
        int start = position;
        char first = sql.charAt(position++);
        if (sql.startsWith("--", start)) {
          passTo("\n");
        } else if (sql.startsWith("/*", start)) {
          position++;
          passTo("*/");
        } else if ("'\"`[".indexOf(first) >= 0) {
          passTo(first == '[' ? "]" : String.valueOf(first));
          return String.valueOf(first);
        } else if (first > ' ' && first != '\uFEFF') {
          while (isInWord(first) && position < sql.length() && isInWord(sql.charAt(position))) {
            position++;
          }
          return Ascii.toUpperCase(
              sql.substring(start, Math.min(position, start + LONGEST_KEYWORD)));
        }
      }
      return "";
    }

    private static boolean isInWord(char c) {
      return c > Ascii.MAX || c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }

    private void passTo(String closing) {
      int at = sql.indexOf(closing, position);
      position = at < 0 ? sql.length() : at + closing.length();
    }
  }
}

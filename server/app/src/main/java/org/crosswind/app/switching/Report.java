package org.crosswind.app.switching;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Printable;
import org.crosswind.content.text.Source;

/** What an import or export took, and what it could not. */
public final class Report {
  /** How many names of one kind, and how many remarks, a summary shows. */
  private static final int BRIEF = 8;

  /**
   * @param line 0 for the file as a whole
   */
  public record Remark(String kind, String name, String file, int line, String reason) {
    String text() {
      return kind.replace('_', ' ') + ": " + name + ": " + new Source(file, line) + ": " + reason;
    }
  }

  /**
   * The report as it is given in JSON.
   *
   * @param takenBefore how many things an earlier import took
   */
  public record Result(
      Map<String, List<String>> taken,
      int takenBefore,
      List<Remark> notTaken,
      List<Remark> notes) {}

  private final Map<Kind, List<String>> taken = new EnumMap<>(Kind.class);
  private final List<Remark> notTaken = new ArrayList<>();
  private final List<Remark> notes = new ArrayList<>();
  private int takenBefore;

  void took(Kind kind, String name) {
    taken.computeIfAbsent(kind, unused -> new ArrayList<>()).add(name);
  }

  void tookBefore() {
    takenBefore++;
  }

  void left(Kind kind, String name, Source source, String reason) {
    notTaken.add(new Remark(kind.key(), name, source.file(), source.line(), reason));
  }

  void left(Kind kind, String name, Unusable fault) {
    left(kind, name, fault.source(), fault.reason());
  }

  void note(Kind kind, String name, Source source, String reason) {
    notes.add(new Remark(kind.key(), name, source.file(), source.line(), reason));
  }

  /** Whether no character could be read, which usually means that the wrong world was named. */
  boolean lostEveryCharacter() {
    return !taken.containsKey(Kind.CHARACTERS)
        && takenBefore == 0
        && notTaken.stream()
            .anyMatch(
                remark ->
                    remark.kind.equals(Kind.CHARACTERS.key())
                        && remark.file.endsWith(CharacterFile.ENDING));
  }

  public boolean isComplete() {
    return notTaken.isEmpty();
  }

  public Result result() {
    var byKey = new LinkedHashMap<String, List<String>>();
    taken.forEach((kind, names) -> byKey.put(kind.key(), names));
    return new Result(byKey, takenBefore, notTaken, notes);
  }

  public List<String> lines() {
    return lines(Integer.MAX_VALUE);
  }

  /** The same, with long lists cut short, except that of what was not taken. */
  public List<String> summary() {
    return lines(BRIEF);
  }

  private List<String> lines(int most) {
    var lines = new ArrayList<>(List.of(taken.isEmpty() ? "Taken: nothing" : "Taken:"));
    taken.forEach(
        (kind, names) ->
            lines.add(
                "  "
                    + kind.key().replace('_', ' ')
                    + " ("
                    + names.size()
                    + "): "
                    + String.join(", ", cut(names, most))));
    if (takenBefore > 0) {
      lines.add("Taken by an earlier import, and left alone: " + takenBefore);
    }
    lines.add(notTaken.isEmpty() ? "Not taken: nothing" : "Not taken:");
    notTaken.forEach(remark -> lines.add("  " + remark.text()));
    if (!notes.isEmpty()) {
      lines.add("Notes:");
      cut(notes.stream().map(Remark::text).toList(), most).forEach(note -> lines.add("  " + note));
    }
    return lines.stream().map(Printable::of).toList();
  }

  private static List<String> cut(List<String> all, int most) {
    var shown = new ArrayList<>(all.subList(0, Math.min(most, all.size())));
    if (all.size() > most) {
      shown.add("and " + (all.size() - most) + " more");
    }
    return shown;
  }
}

package org.crosswind.content.treasure;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;

/**
 * A named list of treasure.
 *
 * @param pickOne whether it gives one entry by weight, rather than trying each
 */
public record TreasureList(String name, boolean pickOne, List<Treasure> entries, Source source) {
  /** How deep yes and no may nest. */
  public static final int MAX_DEPTH = 100;

  /** Every entry, those under yes and no included. */
  public Stream<Treasure> everyEntry() {
    return flatten(entries);
  }

  private static Stream<Treasure> flatten(List<Treasure> entries) {
    return entries.stream()
        .flatMap(
            entry ->
                Stream.concat(
                    Stream.of(entry), Stream.concat(flatten(entry.yes()), flatten(entry.no()))));
  }

  public static List<TreasureList> read(Lines lines) {
    var lists = new ArrayList<TreasureList>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (!line.is("treasure") && !line.is("treasureone")) {
        lines.unknown(line, "outside a treasure list");
        continue;
      }
      var list =
          new TreasureList(
              line.value(), line.is("treasureone"), readEntries(lines, line, 0), line.source());
      if (list.pickOne && list.everyEntry().count() > list.entries.size()) {
        lines.warning(line, "yes and no have no effect in a treasureone");
      }
      lists.add(list);
    }
    return lists;
  }

  private static List<Treasure> readEntries(Lines lines, Line opening, int depth) {
    var entries = new ArrayList<Treasure>();
    var draft = new Draft(opening.source());
    for (Line line;
        (line = lines.nextBefore("end", opening, "treasure", "treasureone")) != null; ) {
      if (line.is("more")) {
        entries.add(draft.build());
        draft = new Draft(line.source());
      } else if (!line.is("yes") && !line.is("no")) {
        draft.read(lines, line);
      } else if (depth >= MAX_DEPTH) {
        lines.error(line, "yes and no nest deeper than the limit of " + MAX_DEPTH);
      } else {
        (line.is("yes") ? draft.yes : draft.no).addAll(readEntries(lines, line, depth + 1));
      }
    }
    entries.add(draft.build());
    return List.copyOf(entries);
  }

  private static final class Draft {
    final Map<Treasure.Figure, Integer> numbers = new EnumMap<>(Treasure.Figure.class);
    final Map<Treasure.Change, String> texts = new EnumMap<>(Treasure.Change.class);
    final List<Treasure> yes = new ArrayList<>();
    final List<Treasure> no = new ArrayList<>();
    String arch = "";
    String list = "";
    Source source;

    Draft(Source source) {
      this.source = source;
    }

    void read(Lines lines, Line line) {
      Treasure.Figure figure = line.keyIn(Treasure.Figure.class);
      Treasure.Change change = line.keyIn(Treasure.Change.class);
      if (figure != null) {
        numbers.put(figure, lines.integer(line, figure.min, Treasure.Figure.MAX));
      } else if (change != null) {
        texts.put(change, line.value());
      } else if (line.is("arch") || line.is("list")) {
        if (!arch.isEmpty() || !list.isEmpty()) {
          lines.warning(line, "this replaces '" + arch + list + "'; is a 'more' missing?");
        }
        String name = Iterables.getFirst(Lines.words(line.value()), "");
        arch = line.is("arch") ? Strings.nullToEmpty(name) : "";
        list = line.is("list") ? Strings.nullToEmpty(name) : "";
        source = line.source();
      } else {
        lines.unknown(line, "in a treasure list");
      }
    }

    Treasure build() {
      return new Treasure(
          arch,
          list,
          ImmutableMap.copyOf(numbers),
          ImmutableMap.copyOf(texts),
          List.copyOf(yes),
          List.copyOf(no),
          source);
    }
  }

  public void write(LineWriter out) {
    write(entries, "  ", out.line(pickOne ? "treasureone" : "treasure", name));
    out.word("end");
  }

  private static void write(List<Treasure> entries, String indent, LineWriter out) {
    for (int i = 0; i < entries.size(); i++) {
      Treasure entry = entries.get(i);
      if (i > 0) {
        out.word(indent + "more");
      }
      out.unless("", indent + "arch", entry.arch()).unless("", indent + "list", entry.list());
      out.each(indent, entry.numbers()).each(indent, entry.texts());
      writeBranch("yes", entry.yes(), indent, out);
      writeBranch("no", entry.no(), indent, out);
    }
  }

  private static void writeBranch(
      String word, List<Treasure> branch, String indent, LineWriter out) {
    if (!branch.isEmpty()) {
      write(branch, indent + "  ", out.word(indent + word));
      out.word(indent + "end");
    }
  }
}

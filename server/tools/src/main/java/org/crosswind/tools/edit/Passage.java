package org.crosswind.tools.edit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.content.fields.Fields;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Numbers;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.jspecify.annotations.Nullable;

/** A stretch of a map's text: a field, a comment, or an object with all that is in it. */
final class Passage {
  private Line line;
  private List<Row> rows;
  private boolean removed;

  /** An object's fields, comments and inventory. */
  final List<Passage> body = new ArrayList<>();

  final List<Row> closing = new ArrayList<>();

  /**
   * The further squares of a big object, which old files spell out, each after its {@code More}.
   */
  final List<Passage> parts = new ArrayList<>();

  Passage(Line line, List<Row> rows) {
    this.line = line;
    this.rows = rows;
  }

  static Line line(String key, String value) {
    return new Line(key, Ascii.toLowerCase(key), value, new Source("the edit", 0));
  }

  static Passage object(String archetype) {
    var object = new Passage(line("arch", archetype), List.of(Row.added("arch " + archetype)));
    object.closing.add(Row.added("end"));
    return object;
  }

  static boolean isBlock(String key) {
    return key.equals("maplore") || (Fields.find(key) instanceof TextField text && text.isBlock());
  }

  boolean isObject() {
    return line.is("arch");
  }

  boolean is(String key) {
    return line.is(key);
  }

  String archetype() {
    return line.value();
  }

  boolean isRemoved() {
    return removed;
  }

  void remove() {
    removed = true;
  }

  private Stream<Passage> present() {
    return body.stream().filter(inner -> !inner.removed);
  }

  List<Passage> inventory() {
    return present().filter(Passage::isObject).toList();
  }

  List<Line> fields() {
    return present()
        .filter(inner -> !inner.isObject() && !inner.is(""))
        .map(inner -> inner.line)
        .toList();
  }

  /** The last line of a key is the one that counts. */
  private @Nullable Passage field(String key) {
    for (Passage inner : Lists.reverse(body)) {
      if (!inner.removed && inner.is(key)) {
        return inner;
      }
    }
    return null;
  }

  int number(String key) {
    Passage field = field(key);
    return field == null
        ? 0
        : (int) Numbers.whole(field.line, Integer.MIN_VALUE, Integer.MAX_VALUE, new Problems());
  }

  /** Makes it another archetype, which brings its own parts. */
  void rename(String archetype) {
    if (!archetype.equals(archetype())) {
      rewrite(line("arch", archetype), rows.get(0).indent());
      parts.clear();
    }
  }

  private void rewrite(Line replacement, String indent) {
    line = replacement;
    var out = new LineWriter();
    if (isBlock(line.key())) {
      out.block(line.word(), line.value(), "end" + line.key());
    } else {
      out.line(line.word(), line.value());
    }
    rows = out.toString().lines().map(text -> Row.added(indent + text)).toList();
  }

  /** Rewrites the field where it is, or adds it after the others. */
  void set(Line wanted) {
    Passage field = field(wanted.key());
    if (field == null) {
      int at = body.size();
      while (at > 0 && (body.get(at - 1).isObject() || body.get(at - 1).is(""))) {
        at--;
      }
      field = new Passage(wanted, List.of());
      field.rewrite(wanted, (at == 0 ? this : body.get(at - 1)).rows.get(0).indent());
      body.add(at, field);
    } else if (!field.line.value().equals(wanted.value())) {
      field.rewrite(wanted, field.rows.get(0).indent());
    }
  }

  void unset(Predicate<String> key) {
    body.stream()
        .filter(inner -> !inner.isObject() && !inner.is("") && key.test(inner.line.key()))
        .forEach(Passage::remove);
  }

  /** A twin made of new lines, so far east and south. */
  Passage copy(int dx, int dy) {
    var twin = new Passage(line, rows.stream().map(row -> Row.added(row.text())).toList());
    present().forEach(inner -> twin.body.add(inner.copy(0, 0)));
    closing.forEach(row -> twin.closing.add(Row.added(row.text())));
    parts.forEach(part -> twin.parts.add(part.isObject() ? part.copy(dx, dy) : part.copy(0, 0)));
    twin.shift("x", dx);
    twin.shift("y", dy);
    return twin;
  }

  private void shift(String key, int by) {
    if (by != 0 && number(key) == -by) {
      unset(key::equals);
    } else if (by != 0) {
      set(line(key, Integer.toString(number(key) + by)));
    }
  }

  void writeTo(List<Row> out) {
    if (!removed) {
      out.addAll(rows);
      body.forEach(inner -> inner.writeTo(out));
      out.addAll(closing);
      parts.forEach(part -> part.writeTo(out));
    }
  }

  static String text(List<Passage> passages) {
    var out = new ArrayList<Row>();
    passages.forEach(passage -> passage.writeTo(out));
    return out.stream().map(row -> row.text() + "\n").collect(joining());
  }
}

package org.crosswind.tools.edit;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Failure;

/**
 * Cuts a map's text into passages, where the server's reader sees them begin and end. It refuses
 * text whose objects have no clear end.
 */
final class PassageReader {
  private final Original original;
  private final Content content;
  private final Problems problems = new Problems();
  private final Lines lines;
  private int taken;

  PassageReader(String name, Original original, Content content) {
    this.original = original;
    this.content = content;
    lines = new Lines(name, original.text(), problems);
  }

  List<Passage> read() {
    var all = new ArrayList<Passage>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      takeComments(line.source().line() - 1, all);
      Passage passage =
          line.is("arch") ? object(line, 0) : new Passage(line, take(line.source().line()));
      if (!passage.isObject() || !attach(passage, all)) {
        all.add(passage);
      }
    }
    takeComments(original.rows().size(), all);
    return all;
  }

  /** Gives an object to the big one before it, if it is marked as one of its parts. */
  private boolean attach(Passage object, List<Passage> all) {
    int head = all.size() - 1;
    boolean marked = object.body.stream().anyMatch(inner -> inner.is("more"));
    for (; head >= 0 && !all.get(head).isObject(); head--) {
      marked |= all.get(head).is("more");
    }
    Archetype archetype =
        marked && head >= 0 ? content.archetypes().find(all.get(head).archetype()) : null;
    if (archetype == null || archetype.parts().isEmpty()) {
      return false;
    }
    List<Passage> between = all.subList(head + 1, all.size());
    List<Passage> parts = Stream.concat(between.stream(), Stream.of(object)).toList();
    between.clear();
    all.get(head).parts.addAll(parts);
    return true;
  }

  private Passage object(Line opening, int depth) {
    if (depth > ObjectText.MAX_DEPTH) {
      throw fault(opening, "inventories nest deeper than the limit of " + ObjectText.MAX_DEPTH);
    }
    boolean header = opening.value().equalsIgnoreCase("map");
    var object = new Passage(opening, take(opening.source().line()));
    for (Line line = lines.next();
        line != null && !line.is("object") && !(header && line.is("arch"));
        line = lines.next()) {
      takeComments(line.source().line() - 1, object.body);
      if (line.is("end")) {
        object.closing.addAll(take(line.source().line()));
        return object;
      }
      object.body.add(line.is("arch") ? object(line, depth + 1) : field(line, header));
    }
    throw fault(opening, "'" + opening.text() + "' is never closed with 'end'");
  }

  private Passage field(Line line, boolean header) {
    boolean block =
        Passage.isBlock(line.key())
            && (header ? !line.is("lore") : line.value().isEmpty() && !line.is("maplore"));
    if (!block) {
      return new Passage(line, take(line.source().line()));
    }
    String text = lines.block(line, "end" + line.key());
    if (!problems.errors().isEmpty()) {
      throw new Failure(problems.errors().get(0).toString());
    }
    return new Passage(
        new Line(line.word(), line.key(), text, line.source()),
        take(line.source().line() + CharMatcher.is('\n').countIn(text) + 1));
  }

  private void takeComments(int last, List<Passage> into) {
    if (last > taken) {
      into.add(new Passage(Passage.line("", ""), take(last)));
    }
  }

  private List<Row> take(int last) {
    List<Row> rows = original.rows().subList(taken, last);
    taken = last;
    return rows;
  }

  private static Failure fault(Line line, String message) {
    return new Failure(new Problem(Problem.Severity.ERROR, line.source(), message).toString());
  }
}

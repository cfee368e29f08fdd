package org.crosswind.app.switching;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Fields;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;

/**
 * Saved objects on their way from one server to the other. They travel as the lines they were
 * written in, so nothing depends on the archetypes being the same.
 */
final class ObjectFile {
  /** An object as it is written, and as this world understands it. */
  record Thing(ObjectText text, Blueprint blueprint) {}

  final Lines lines;
  private final Content content;
  private final Problems doubts = new Problems();
  private int faultsSeen;

  ObjectFile(Lines lines, Content content) throws Unusable {
    this.lines = lines;
    this.content = content;
    refuse(lines.problems().errors());
    lines.problems().all().forEach(doubts::add);
    faultsSeen = lines.problems().all().size();
  }

  static ObjectFile open(Path file, Content content) throws Unusable {
    return new ObjectFile(TextFiles.lines(file, new Problems()), content);
  }

  static ObjectFile of(String key, String text, Content content) throws Unusable {
    return new ObjectFile(new Lines(key, text, new Problems()), content);
  }

  private static void refuse(List<Problem> faults) throws Unusable {
    if (!faults.isEmpty()) {
      throw new Unusable(faults.get(0).source(), faults.get(0).message());
    }
  }

  MapHeader header() throws Unusable {
    MapHeader header = MapHeader.read(lines);
    refuse(lines.problems().errors());
    List<Problem> all = lines.problems().all();
    refuse(all.stream().filter(fault -> fault.message().contains("never closed")).toList());
    all.subList(faultsSeen, all.size()).forEach(doubts::add);
    faultsSeen = all.size();
    return Objects.requireNonNull(header);
  }

  /** The rest of the file. Both servers write whole objects, so anything else means damage. */
  List<Thing> things() throws Unusable {
    List<ObjectText> texts = ObjectText.readAll(lines, "arch");
    List<Problem> all = lines.problems().all();
    refuse(all.subList(faultsSeen, all.size()));
    var things = new ArrayList<Thing>();
    for (ObjectText text : texts) {
      boolean part =
          text.more()
              && !things.isEmpty()
              && !things.get(things.size() - 1).blueprint.archetype().parts().isEmpty();
      var problems = new Problems();
      ObjectBinder binder = content.savedBinder(problems);
      Blueprint blueprint = part ? null : binder.bind(text);
      refuse(problems.errors());
      problems.all().forEach(doubts::add);
      if (blueprint != null) {
        things.add(new Thing(text, blueprint));
      }
    }
    return things;
  }

  /** Notes what was read leniently, such as an archetype that this world lacks. */
  void noteDoubts(Report report, Kind kind, String name) {
    var said = new HashSet<String>();
    doubts.all().stream()
        .filter(doubt -> said.add(doubt.message()))
        .forEach(doubt -> report.note(kind, name, doubt.source(), doubt.message()));
  }

  /**
   * @param rename is given the value of each one-line field, since any may name a map
   */
  static String text(List<ObjectText> objects, UnaryOperator<String> rename) {
    var out = new LineWriter();
    objects.forEach(object -> write(object, rename, out));
    return out.toString();
  }

  private static void write(ObjectText object, UnaryOperator<String> rename, LineWriter out) {
    out.line("arch", object.name());
    for (Line line : object.fields()) {
      if (Fields.find(line.key()) instanceof TextField field && field.isBlock()) {
        out.block(field.key(), line.value(), "end" + field.key());
      } else if (line.is(TextField.RANDOMITEMS.key()) && line.value().isEmpty()) {
        // The C server would pass over the bare key, and roll the treasure again.
        out.line(line.word(), "none");
      } else {
        out.line(line.word(), rename.apply(line.value()));
      }
    }
    object.inventory().forEach(item -> write(item, rename, out));
    out.word("end");
  }

  /** The object with other contents, and with some fields removed and some added. */
  static ObjectText edited(
      ObjectText object, List<String> removed, Map<String, ?> added, List<ObjectText> inventory) {
    var fields = new ArrayList<>(object.fields());
    fields.removeIf(line -> removed.contains(line.key()) || added.containsKey(line.key()));
    new TreeMap<String, Object>(added)
        .forEach(
            (key, value) ->
                fields.add(new Line(key, key, value.toString(), object.opening().source())));
    return new ObjectText(object.opening(), fields, inventory, object.animations(), false);
  }
}

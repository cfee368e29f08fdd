package org.crosswind.content.treasure;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Source;

/**
 * A set of changes that makes an ordinary object a special one, such as a sword "of Sorig".
 *
 * @param allowed names it applies to, or with {@code !} does not; empty for every object of its
 *     type
 * @param chance its weight among the artifacts of its type
 * @param difficulty the least map difficulty at which it is found
 */
public record Artifact(
    String name,
    List<String> allowed,
    int chance,
    int difficulty,
    Blueprint changes,
    Source source) {
  /** An artifact as a file gives it, before names are looked up. */
  public record Text(List<String> allowed, int chance, int difficulty, ObjectText object) {
    public Artifact bind(ObjectBinder binder) {
      Source source = object.opening().source();
      return new Artifact(
          object.name(),
          allowed,
          chance,
          difficulty,
          binder.bind(object, Archetype.missing(object.name(), source)),
          source);
    }
  }

  /** The entry that stands for getting no artifact. */
  public boolean isNone() {
    return name.equals("NONE");
  }

  public boolean allows(Archetype archetype, Attributes object) {
    boolean excludesOthers = false;
    for (String entry : allowed) {
      boolean excluded = entry.startsWith("!");
      String wanted = excluded ? entry.substring(1) : entry;
      if (wanted.equals(object.name()) || wanted.equals(archetype.id())) {
        return !excluded;
      }
      excludesOthers |= excluded;
    }
    return allowed.isEmpty() || excludesOthers;
  }

  public static List<Text> read(Lines lines) {
    var all = new ArrayList<Text>();
    var allowed = new ArrayList<String>();
    int chance = 0;
    int difficulty = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      switch (line.key()) {
        case "allowed" ->
            allowed.addAll(line.value().equalsIgnoreCase("all") ? List.of() : line.list());
        case "chance" -> chance = lines.integer(line, 0, 65_535);
        case "difficulty" -> difficulty = lines.integer(line, 0, 10_000);
        case "object" -> {
          all.add(new Text(List.copyOf(allowed), chance, difficulty, ObjectText.read(lines, line)));
          allowed.clear();
          chance = 0;
          difficulty = 0;
        }
        default -> lines.unknown(line, "before an artifact's Object line");
      }
    }
    return all;
  }

  public void write(LineWriter out) {
    out.line("Allowed", allowed.isEmpty() ? "all" : String.join(",", allowed))
        .line("chance", chance)
        .unless(0, "difficulty", difficulty)
        .line("Object", name);
    ObjectWriter.differences(changes.archetype(), changes, out);
    changes.inventory().forEach(item -> ObjectWriter.write(item, out));
    out.word("end");
  }
}

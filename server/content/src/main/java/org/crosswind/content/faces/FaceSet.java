package org.crosswind.content.faces;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;

/** A style of pictures. What it lacks comes from its fallback, which is empty for the base set. */
public record FaceSet(
    String prefix, String name, String fallback, String size, String extension, String comment) {
  static final FaceSet BASE =
      new FaceSet("base", "standard", "", "32x32", "none", "The standard pictures.");

  /** Reads an image_info file. The packed layout numbers its sets; an arch tree names them. */
  public static List<FaceSet> read(Lines lines) {
    var sets = new ArrayList<FaceSet>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      boolean numbered = Character.isDigit(line.word().charAt(0));
      List<String> parts =
          Splitter.on(':').trimResults().limit(numbered ? 7 : 6).splitToList(line.text());
      List<String> p = numbered ? parts.subList(1, parts.size()) : parts;
      if (p.size() < 6 || !p.get(0).matches("[A-Za-z][\\w-]*")) {
        lines.error(
            line,
            "a face set is prefix:name:fallback:size:extension:comment, and its prefix starts with a letter");
        continue;
      }
      Integer number = Ints.tryParse(p.get(2));
      String fallback =
          number == null
              ? p.get(2)
              : number >= 0 && number < sets.size() ? sets.get(number).prefix() : "";
      sets.add(new FaceSet(p.get(0), p.get(1), fallback, p.get(3), p.get(4), p.get(5)));
    }
    return sets;
  }

  public static void write(List<FaceSet> sets, LineWriter out) {
    sets.forEach(
        s ->
            out.word(
                String.join(":", s.prefix, s.name, s.fallback, s.size, s.extension, s.comment)));
  }
}

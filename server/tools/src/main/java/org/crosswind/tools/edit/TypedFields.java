package org.crosswind.tools.edit;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Printable;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Failure;

/** Checks a field that was typed on the command line, with the server's own readers. */
final class TypedFields {
  private static final Pattern KEY = Pattern.compile("\\w[\\w.-]*");
  private static final ImmutableSet<String> STRUCTURE =
      ImmutableSet.of("arch", "object", "end", "more", "anim", "endmsg", "endlore", "endmaplore");
  private static final CharMatcher SPACE = CharMatcher.whitespace();

  private TypedFields() {}

  static String key(String word) {
    if (!KEY.matcher(word).matches() || STRUCTURE.contains(Ascii.toLowerCase(word))) {
      throw new Failure("'" + Printable.of(word) + "' is not the name of a field.");
    }
    return Ascii.toLowerCase(word);
  }

  /** The line as the server would read it back from a file. */
  static Line line(String word, String value, boolean header) {
    String key = key(word);
    boolean block = Passage.isBlock(key);
    if (block && key.equals(header ? "lore" : "maplore")) {
      throw new Failure("An object has lore, and a map has maplore.");
    } else if (value.indexOf('\uFFFD') >= 0) {
      throw new Failure(
          "The value has letters that this locale cannot pass on. Set LC_ALL=C.UTF-8 and try again.");
    } else if (CharMatcher.javaIsoControl()
        .and(CharMatcher.noneOf(block ? "\t\r\n" : "\t"))
        .matchesAnyOf(value)) {
      throw new Failure(
          "The value has a line break or a control character. Only msg and lore can have several lines.");
    }
    return Passage.line(
        block ? key : word,
        block
            ? value.lines().map(text -> SPACE.trimTrailingFrom(text) + "\n").collect(joining())
            : SPACE.trimFrom(value));
  }

  /** Refuses a value that the server would complain of, and tells whether it knows the field. */
  static boolean checkForObject(Content content, Line line) {
    var problems = new Problems();
    Blueprint object =
        content
            .binder(problems)
            .bind(
                new ObjectText(
                    line,
                    line.is("artifact") ? List.of() : List.of(line),
                    List.of(),
                    List.of(),
                    false),
                Archetype.missing("", line.source()));
    refuse(problems);
    return object.extras().isEmpty();
  }

  static void checkForHeader(Line line) {
    var problems = new Problems();
    MapHeader.read(
        new Lines(
            "",
            "arch map\nwidth 1\nheight 1\n"
                + (Passage.isBlock(line.key()) ? "" : line.text())
                + "\nend\n",
            problems));
    refuse(problems);
  }

  private static void refuse(Problems problems) {
    if (!problems.all().isEmpty()) {
      throw new Failure(
          "The server would complain: " + Printable.of(problems.all().get(0).message()) + ".");
    }
  }
}

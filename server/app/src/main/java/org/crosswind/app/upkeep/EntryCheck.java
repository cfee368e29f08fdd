package org.crosswind.app.upkeep;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.game.characters.CharacterRecords;
import org.crosswind.game.saves.Part;
import org.crosswind.storage.Entries;
import org.crosswind.storage.Entry;

/** Reads each entry of a saved game as the server would, down to the last object in it. */
final class EntryCheck implements Entries.Sink {
  /** One fault is listed for each entry, and for so many entries. */
  static final int MOST_LISTED = 200;

  /** Something that the server could not load. */
  record Fault(String key, int line, String message) {
    @Override
    public String toString() {
      return new Source(key, line) + ": " + message;
    }
  }

  final List<Fault> listed = new ArrayList<>();
  long faults;
  long objects;
  private final Content content;

  EntryCheck(Content content) {
    this.content = content;
  }

  @Override
  public void accept(Entry entry) {
    var problems = new Problems();
    if (entry.text() == null) {
      problems.error(new Source(entry.key(), 0), "it is damaged");
    } else {
      read(entry.key(), entry.text(), problems);
    }
    if (!problems.errors().isEmpty() && ++faults <= MOST_LISTED) {
      Problem first = problems.errors().get(0);
      listed.add(new Fault(entry.key(), first.source().line(), first.message()));
    }
  }

  private void read(String key, String text, Problems problems) {
    Part part = Part.of(key);
    String name = key.substring(part.prefix().length());
    var lines = new Lines(key, text, problems);
    switch (part.kind()) {
      case CHARACTER -> count(CharacterRecords.objectsIn(name, lines, content));
      case PRIVATE_MAP, SHARED_MAP -> {
        if (name.equals("header")) {
          MapHeader.read(lines);
        } else {
          count(content.savedBinder(problems).readAll(lines));
        }
      }
      case SCRIPT_FILE -> {
        if (!isBase64(text)) {
          problems.error(lines.start(), "it is not base64");
        }
      }
      case ACCOUNT, OTHER -> {
        if (key.equals("world/clock") && Longs.tryParse(text.strip()) == null) {
          problems.error(lines.start(), "it is not a number");
        }
      }
    }
    // The server writes whole objects, so one that breaks off has lost the rest of its entry.
    problems.all().stream()
        .filter(problem -> problem.message().contains("never closed"))
        .toList()
        .forEach(problem -> problems.error(problem.source(), problem.message()));
  }

  private void count(List<Blueprint> found) {
    objects += found.size();
    found.forEach(object -> count(object.inventory()));
  }

  private static boolean isBase64(String text) {
    try {
      Base64.getDecoder().decode(text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}

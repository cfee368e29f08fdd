package org.crosswind.tools.check;

import com.google.common.base.Splitter;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Source;

/** Reads one JSON dialog, and looks up the quests, steps and files that its rules name. */
final class DialogChecks {
  private static final Pattern LINE = Pattern.compile(" at line (\\d+)");

  private final String path;
  private final Path file;
  private final QuestChecks quests;
  private final Consumer<Finding> report;

  DialogChecks(String path, Path file, QuestChecks quests, Consumer<Finding> report) {
    this.path = path;
    this.file = file;
    this.quests = quests;
    this.report = report;
  }

  void check(String text) {
    var in = new JsonReader(new StringReader(text));
    // As the scripts' own reader does, it lets a string run over several lines.
    in.setStrictness(Strictness.LEGACY_STRICT);
    try {
      value(in, "");
      if (in.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("there is text after its end");
      }
    } catch (IOException e) {
      String cause = Splitter.on(LINE).split(String.valueOf(e.getMessage())).iterator().next();
      report.accept(
          Finding.error(
              "dialog",
              here(in),
              "this is not valid JSON" + (cause.contains("setStrictness") ? "" : ": " + cause)));
    }
  }

  /** The reader tells its line only in words. */
  private Source here(JsonReader in) {
    Matcher line = LINE.matcher(in.toString());
    return new Source(file.toString(), line.find() ? Integer.parseInt(line.group(1)) : 0);
  }

  /**
   * @param key that of the innermost object that the value is in
   */
  private void value(JsonReader in, String key) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT -> {
        in.beginObject();
        while (in.hasNext()) {
          value(in, in.nextName());
        }
        in.endObject();
      }
      case BEGIN_ARRAY -> {
        in.beginArray();
        Source start = here(in);
        var words = new ArrayList<String>();
        while (in.hasNext()) {
          if (in.peek() == JsonToken.STRING || in.peek() == JsonToken.NUMBER) {
            words.add(in.nextString());
          } else {
            value(in, key);
          }
        }
        in.endArray();
        clause(key, words, start);
      }
      default -> in.skipValue();
    }
  }

  private void clause(String key, List<String> words, Source source) {
    if (key.equals("include")) {
      words.stream()
          .map(word -> MapPaths.resolve(path, word))
          .filter(other -> quests.content().findMapFile(other) == null)
          .forEach(
              other ->
                  report.accept(
                      Finding.error("dialog", source, "no dialog '" + other + "'")
                          .suggesting(quests.hints().nearFile(other))));
    } else if ((key.equals("pre") || key.equals("post"))
        && words.size() >= 2
        && Set.of("quest", "questdone").contains(words.get(0))) {
      // A condition such as 20 or 20-30 is a bound, and need not be a step; =20 must be one.
      String step = words.size() > 2 && words.get(0).equals("quest") ? words.get(2) : "";
      boolean exact = key.equals("post") ? !step.isEmpty() : step.startsWith("=");
      quests.check(
          source, words.get(1), exact ? List.of(step.replace("=", "")) : List.of(), report);
    }
  }
}

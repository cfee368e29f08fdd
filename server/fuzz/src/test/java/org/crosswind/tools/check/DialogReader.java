package org.crosswind.tools.check;

import java.nio.file.Path;
import java.util.Set;
import org.crosswind.content.Content;

/** Opens this package's reader to the fuzzer. */
public final class DialogReader {
  private DialogReader() {}

  public static void read(String text, Content content) {
    var quests = new QuestChecks(content, new Hints(content, Set.of()));
    new DialogChecks("/input", Path.of("input"), quests, finding -> {}).check(text);
  }
}

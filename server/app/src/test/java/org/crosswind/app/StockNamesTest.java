package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The rules take the names of stock content from {@link StockName}, so that {@code check} knows
 * them all. Class files do not say which call a string is for, so this reads the source. It does
 * not follow a new name through a variable.
 */
class StockNamesTest {
  private static final List<String> MODULES =
      List.of("../game", "../protocol", "../../plugins/python");

  private static final String LOOK_UP =
      String.join(
          "|",
          "\\b(?:objects|conjuring)\\s*\\.(?:create|make|show|offspring)",
          "\\b(?:archetypes|treasures|faces)(?:\\(\\))?\\s*\\.(?:find|findAnimation|give|roll)",
          "\\bsite\\s*\\.(?:archetype|needed)",
          "\\.(?:ofArchetype|storm)",
          "\\.id\\(\\)\\s*\\.equals");

  /** A literal among the arguments of a look-up, or one that is compared with an archetype's id. */
  private static final Pattern LITERAL_NAME =
      Pattern.compile(
          "(?:"
              + LOOK_UP
              + ")\\([^()\"]*\"[^\"]*\"|\"[^\"\\n]*\"\\.equals\\([\\w.()]*\\.id\\(\\)\\)");

  private static List<String> literalNamesIn(String source) {
    return LITERAL_NAME.matcher(source).results().map(MatchResult::group).toList();
  }

  @Test
  void noRuleLooksContentUpByALiteralName() throws IOException {
    var found = new ArrayList<String>();
    for (String module : MODULES) {
      try (Stream<Path> tree = Files.walk(Path.of(module, "src/main/java"))) {
        List<Path> files = tree.filter(Files::isRegularFile).toList();
        assertThat(files).isNotEmpty();
        for (Path file : files) {
          literalNamesIn(Files.readString(file))
              .forEach(call -> found.add(file.getFileName() + ": " + call));
        }
      }
    }

    assertThat(found).as("names that belong in StockName").isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "objects.create(\"torch\")",
        "objects.create(\n    lit ? \"torch\" : null)",
        "conjuring.make(cast, \"torch\")",
        "content.treasures().find(\"torches\")",
        "item.archetype().id().equals(\"torch\")",
        "\"torch\".equals(item.archetype().id())"
      })
  void aLiteralNameIsFound(String source) {
    assertThat(literalNamesIn(source)).hasSize(1);
  }

  @Test
  void aNameFromAnObjectOrFromTheTableIsAllowed() {
    assertThat(literalNamesIn("objects.create(item.extra(\"on_use_yield\"))")).isEmpty();
    assertThat(literalNamesIn("archetypes.find(StockName.GOD_ALTAR.id(\"gaea\"))")).isEmpty();
  }

  /** Otherwise {@code check} would ask worlds for a name that nothing needs. */
  @Test
  void everyEntryIsUsedByARule() {
    JavaClass table = ArchitectureTest.SOURCE.get(StockName.class);

    assertThat(StockName.values())
        .filteredOn(
            entry ->
                table.getField(entry.name()).getAccessesToSelf().stream()
                    .map(access -> access.getOriginOwner().getPackageName())
                    .noneMatch(user -> user.matches("org\\.crosswind\\.(game|protocol|python).*")))
        .isEmpty();
  }
}

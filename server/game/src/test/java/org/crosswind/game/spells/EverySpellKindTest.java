package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

/** Fails when a kind of spell works, but no test on our own content casts it. */
@Staged
class EverySpellKindTest {
  @Test
  void everyKindIsCastByATestThatNeedsNoStockWorld(Stage stage) throws IOException {
    var sources = new StringBuilder();
    for (String group : List.of("Attack", "Creature", "Item", "Map", "Summoning")) {
      sources.append(
          Files.readString(
              Path.of("src/test/java/org/crosswind/game/spells", group + "SpellsTest.java")));
    }
    List<String> cast =
        Pattern.compile("SpellKind\\.(\\w+)")
            .matcher(sources)
            .results()
            .map(found -> found.group(1))
            .toList();

    assertThat(List.of(SpellKind.values()))
        .filteredOn(
            kind ->
                stage
                    .game()
                    .magic
                    .workings
                    .supports(stage.create("prop", "subtype " + kind.number())))
        .map(SpellKind::name)
        .isNotEmpty()
        .isSubsetOf(cast);
  }
}

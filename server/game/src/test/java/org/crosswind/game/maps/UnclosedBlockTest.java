package org.crosswind.game.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.EAST;

import org.crosswind.content.text.Problems;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class UnclosedBlockTest {
  private static final String HEADER = "arch map\nwidth 3\nheight 1\n";

  /** A semicolon stands for the end of a line. */
  private static void write(Stage stage, String rest) {
    stage.mapFile("/broken", HEADER + rest.replace(';', '\n'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          msg;hello;end;arch ruby;end;                           | 4 | 'msg'
          maplore;hello;end;arch ruby;end;                       | 4 | 'maplore'
          msg;hello;end;arch prop;msg;bye;endmsg;end;            | 4 | 'msg'
          name cut short;                                        | 1 | 'arch map'
          end;arch prop;msg;hello;end;arch ruby;end;             | 6 | 'msg'
          end;arch prop;lore;hello;end;arch ruby;end;            | 6 | 'lore'
          end;arch prop;msg;hi;end;arch prop;msg;bye;endmsg;end; | 6 | 'msg'
          end;arch prop;arch ruby;x 1;end;arch ruby;x 2;end;     | 5 | 'arch prop'
          """)
  void aMapThatIsSwallowedIsReportedAndNotEntered(
      String rest, int line, String opening, Stage stage) {
    write(stage, rest);
    var hero = stage.map("@.").put('@', "prop", "type 66", "slaying /broken").enter();
    var problems = new Problems();

    assertThat(stage.core().content.readMap("/broken", problems)).isNull();
    assertThat(problems.errors())
        .first()
        .asString()
        .contains("broken:" + line + ": error: " + opening + " is never closed");
    hero.type("apply");
    stage.runUntil(() -> hero.heard().contains("is closed"));
    assertThat(hero.walk(EAST)).isTrue();
  }

  @Test
  void aSwallowedTileIsNotJoined(Stage stage) {
    write(stage, "tile_path_4 /field;msg;hello;end;arch ruby;end;");
    var hero = stage.map("@").at("/field").header("tile_path_2 /broken").enter();

    assertThat(hero.walk(EAST)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "end;arch ruby;x 1;",
    "arch ruby;x 1;end;",
    "end;arch ruby;msg;Write this:;arch ruby;end;arch prop;end;endmsg;end;"
  })
  void aMapThatLosesNothingIsStillRead(String rest, Stage stage) {
    write(stage, rest);
    var problems = new Problems();

    assertThat(stage.core().content.readMap("/broken", problems).objects()).hasSize(1);
    assertThat(problems.errors()).isEmpty();
  }
}

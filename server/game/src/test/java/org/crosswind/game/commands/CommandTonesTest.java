package org.crosswind.game.commands;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clients route and colour a message by its type. The values are those of Crossfire 1.75. */
@Staged
class CommandTonesTest {
  @ParameterizedTest
  @CsvSource({
    "afk, 0/10/0", "sound off, 0/10/0", "language, 0/10/0", "language xx, 0/10/0",
        "listen 5, 0/10/0", "listen -1, 0/10/0",
    "mapinfo, 0/10/0", "whereami, 0/10/0", "whereabouts, 0/10/0", "save, 0/10/0", "who, 0/10/1",
        "maps nowhere, 0/10/2",
    "title, 0/10/7", "title clear, 0/10/7", "title the Great, ''", "help, 0/10/8",
        "help topics, 0/10/8", "help say, 0/10/8",
    "help xyzzy, 0/10/8", "quest, 0/10/9", "quest info 1, 0/10/9", "printlos, 0/10/10",
        "xyzzy, 0/10/11", "party form x, 0/10/12",
    "party help, 0/10/16", "hiscore, 0/8/5", "cointoss, 0/15/1", "orcknuckle, 0/15/1", "say, ''",
        "me, ''",
    "use_skill nothing, 0/12/1", "ready_skill nothing, 0/12/1", "search, 0/12/1",
        "dm, 0/10/17 8/8/4"
  })
  void aPlayersCommandAnswersInItsOwnType(String line, String tones, Stage stage) {
    assertThat(Tones.of(stage.newPlayer(), line)).isEqualTo(tones);
  }

  @ParameterizedTest
  @CsvSource({
    "nodm, 8/8/4, 8/8/4",
    "hide, 6/8/3 8/8/4 0/10/12, 6/8/3 8/8/4",
    "wizpass, 0/10/0, ''",
    "debug, 0/10/0, ''",
    "stats Bea, 0/10/17, ''",
    "addexp Bea 5, '', ''",
    "follow Bea, 0/8/4, ''",
    "freeze Bea, 0/10/17, 3/8/4",
    "toggle_shout Bea, 0/10/17, 3/8/4",
    "summon Bea, 0/10/17, 0/8/4",
    "shutdown 5, 0/8/4, 0/8/4",
    "cointoss, 0/15/1, 1/15/1"
  })
  void aDungeonMasterAndAWitnessAreToldInTheirOwnTypes(
      String line, String own, String seen, Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();

    assertThat(Tones.during(bea, () -> assertThat(Tones.of(ada, line)).isEqualTo(own)))
        .isEqualTo(seen);
  }
}

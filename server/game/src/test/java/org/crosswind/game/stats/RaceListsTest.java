package org.crosswind.game.stats;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class RaceListsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          goblin      | true  | true  | true
          elf, goblin | true  | false | true
          gob         | false | true  | false
          hobgoblin   | false | false | true
          Snaga       | false | false | true
                      | false | false | false
          """)
  void eachRuleMatchesAGoblinInItsOwnWay(
      String list, boolean exact, boolean whole, boolean mentioned, Stage stage) {
    GameObject goblin = stage.create("prop", "name Snaga", "race goblin");

    assertThat(RaceLists.namesRaceOf(list, goblin)).isEqualTo(exact);
    assertThat(RaceLists.isPartOfRace(list, goblin)).isEqualTo(whole);
    assertThat(RaceLists.mentionsRaceOrName(list, goblin)).isEqualTo(mentioned);
  }
}

package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

@Staged
class StockSkillsTest {
  @Test
  @Stock
  void locksAndTrapsEarnWhatTheyDoOnTheCServer(Stage stage) {
    var hero =
        stage
            .map("@D")
            .header("difficulty 4")
            .put('D', "door_1", "randomitems none")
            .put('@', "trap_needle", "Cha 5", "level 3", "dam 0", "hp 200", "speed 0")
            .enter();
    hero.give("lockpicks");
    var earned = new ArrayList<Long>();

    for (String command : List.of("search", "disarm", "east")) {
      long before = hero.body().get(LongField.EXP);
      for (int tries = 0; tries < 300 && hero.body().get(LongField.EXP) == before; tries++) {
        hero.type(command);
      }
      earned.add(hero.body().get(LongField.EXP) - before);
    }

    assertThat(earned).containsExactly(157L, 185L, 400L);
  }
}

package org.crosswind.game.masters;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Skills;
import org.junit.jupiter.api.Test;

@Staged
class AddExpTest {
  @Test
  @Stock
  void aSkillThatComesFromAToolGainsExperienceToo(Stage stage) {
    var hero = stage.newPlayer("human_player", "evoker_class").dungeonMaster();

    hero.type("addexp Ada 4000 evocation");

    assertThat(Skills.known(hero.body(), "evocation").get(IntField.LEVEL)).isEqualTo(3);
  }
}

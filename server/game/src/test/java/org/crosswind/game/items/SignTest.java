package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class SignTest {
  @Test
  void aSignIsReadAsOftenAsItsFoodAllows(Stage stage) {
    var hero = stage.map("@").put('@', "sign", "food 1", Sketch.msg("Keep out")).enter();

    assertThat(hero.type("apply")).isEqualTo("Keep out");
    assertThat(hero.type("apply")).contains("nothing to tell");
  }

  @Test
  void aMagicMouthSpeaksWhenWalkedOnto(Stage stage) {
    var hero =
        stage.map("@m").put('m', "sign", "invisible 1", "move_on walk", Sketch.msg("Boo")).enter();

    assertThat(hero.type("east")).isEqualTo("Boo");
  }

  @Test
  void theBlindCannotRead(Stage stage) {
    var hero = stage.map("@").put('@', "sign", Sketch.msg("Keep out")).enter();
    hero.give("prop", "name hood", "type 34", "is_blind 1");
    hero.apply("hood");

    assertThat(hero.apply("sign")).contains("blind");
  }

  @ParameterizedTest
  @CsvSource({"0, 4, 1", "1, 1, 1", "12, 2, 1", "38, 4, 1", "99, 4, 5"})
  void theSubtypePicksTheStyle(int subtype, int type, int style, Stage stage) {
    Notice.Text text = Sign.styled(stage.create("sign", "subtype " + subtype), "words");

    assertThat(List.of(text.type(), text.subtype())).containsExactly(type, style);
  }
}

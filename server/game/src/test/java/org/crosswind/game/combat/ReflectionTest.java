package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class ReflectionTest {
  @ParameterizedTest
  @CsvSource({"0, 870, 930", "100, 760, 840"})
  void anAttackOfHigherLevelIsReflectedLessOften(int level, long least, long most, Stage stage) {
    GameObject attack = stage.create("prop", "level " + level);
    var dice = new Dice(1);

    assertThat(IntStream.range(0, 1000).filter(i -> Reflection.succeeds(dice, attack)).count())
        .isBetween(least, most);
  }
}

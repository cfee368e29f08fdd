package org.crosswind.game.alchemy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlchemyOddsTest {
  @ParameterizedTest
  @CsvSource({
    "10, 10, 0, .5",
    "20, 10, 0, .3",
    "21, 10, 0, .27",
    "99, 1, 0, .01",
    "10, 19, 0, .68",
    "10, 20, 0, .7",
    "10, 25, 0, .75",
    "0, 110, 0, .95",
    "10, 10, 1, .52",
    "10, 10, 4, .54",
    "10, 10, -5, .46"
  })
  void theChanceFollowsTheLeadOfSkillOverDifficulty(
      int difficulty, int level, int magic, double chance) {
    assertThat(AlchemyOdds.successChance(difficulty, level, magic)).isEqualTo(chance);
  }

  @Test
  void dangerAddsUp() {
    Values cauldron = Values.DEFAULTS.copy();
    assertThat(AlchemyOdds.danger(OptionalInt.of(20), 10, 15, cauldron, 3, 0)).isEqualTo(53);
    assertThat(AlchemyOdds.danger(OptionalInt.empty(), 10, 18, cauldron, 3, 2)).isEqualTo(104);
    cauldron.set(IntField.MAGIC, 2);
    cauldron.set(Flag.CURSED, true);
    cauldron.set(Flag.DAMNED, true);
    assertThat(AlchemyOdds.danger(OptionalInt.of(20), 10, 15, cauldron, 3, 0)).isEqualTo(331);
  }
}

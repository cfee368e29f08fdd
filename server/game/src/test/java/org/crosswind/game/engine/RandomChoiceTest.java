package org.crosswind.game.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import java.util.List;
import org.junit.jupiter.api.Test;

class RandomChoiceTest {
  private final Dice dice = new Dice(1);

  @Test
  void withNoCandidateNothingIsChosen() {
    assertThat(new RandomChoice<String>(dice).chosen()).isNull();
  }

  @Test
  void eachCandidateIsAsLikelyAsAnother() {
    List<String> candidates = List.of("first", "second", "third");
    var wins = HashMultiset.<String>create();
    for (int round = 0; round < 3000; round++) {
      var choice = new RandomChoice<String>(dice);
      candidates.forEach(choice::offer);
      wins.add(String.valueOf(choice.chosen()));
    }

    assertThat(candidates).allSatisfy(each -> assertThat(wins.count(each)).isBetween(900, 1100));
  }
}

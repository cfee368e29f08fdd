package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class ItemQueryTest {
  private static List<GameObject> goods(Stage stage) {
    return List.of(
        stage.create("prop", "name longbow", "unpaid 1"),
        stage.create("prop", "name bow tie", "cursed 1", "known_cursed 1"),
        stage.create("prop", "name bow", "inv_locked 1", "cursed 1"),
        stage.create("ruby", "custom_name Lucky"));
  }

  private static ItemQuery query(String text) {
    return ItemQuery.of(new Command.Input(text, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bow | longbow,bow tie,bow",
        "RUBIES | ruby",
        "lucky, long | longbow,ruby",
        "unpaid | longbow",
        "cursed | bow tie",
        "unlocked | longbow,bow tie,ruby",
        "all | longbow,bow tie,bow,ruby"
      })
  void findsByNameOrState(String text, String names, Stage stage) {
    assertThat(
            query(text).all(goods(stage)).stream()
                .map(match -> match.item().name())
                .collect(joining(",")))
        .isEqualTo(names);
  }

  @Test
  void aWholeNameBeatsAStartWhichBeatsAPart(Stage stage) {
    assertThat(query("bow").best(goods(stage)).item().name()).isEqualTo("bow");
    assertThat(query("bo").best(goods(stage)).item().name()).isEqualTo("bow tie");
    assertThatThrownBy(() -> query("axe").best(goods(stage))).isInstanceOf(Refusal.class);
  }

  @Test
  void eachTermHasItsCount() {
    assertThat(query("3 rubies, bow").terms())
        .containsExactly(new ItemQuery.Term(3, "rubies"), new ItemQuery.Term(0, "bow"));
  }

  @Test
  void theFirstTermThatFitsGivesTheCountAndTheRank(Stage stage) {
    assertThat(query("2 ong, 3 longbow, 4 unlocked, 5 bow").all(goods(stage)))
        .extracting(match -> match.item().name() + " " + match.count() + " " + match.isSweeping())
        .containsExactly("longbow 2 false", "bow tie 4 true", "bow 5 false", "ruby 4 true");
  }

  @Test
  void theSearchForManyWordsAgreesWithTryingEach() {
    var dice = new Dice(7);
    IntFunction<String> text =
        length ->
            IntStream.range(0, length)
                .mapToObj(i -> dice.pick(List.of("a", "b", "é")))
                .collect(joining());
    for (int trial = 0; trial < 2000; trial++) {
      List<String> words =
          IntStream.range(0, dice.below(8)).mapToObj(i -> text.apply(dice.between(1, 6))).toList();
      String name = text.apply(dice.below(15));

      assertThat(new WordSearch(words).firstIn(name))
          .as("%s in %s", words, name)
          .isEqualTo(
              IntStream.range(0, words.size())
                  .filter(i -> name.contains(words.get(i)))
                  .findFirst()
                  .orElse(WordSearch.NONE));
    }
  }
}

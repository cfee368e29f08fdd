package org.crosswind.game.items;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.crosswind.game.commands.Command;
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
}

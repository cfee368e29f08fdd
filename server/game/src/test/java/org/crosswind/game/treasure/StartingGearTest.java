package org.crosswind.game.treasure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
class StartingGearTest {
  private static List<String> titles(Stage stage, Generation how) {
    GameObject chest = stage.create("prop");
    IntStream.range(0, 600).forEach(i -> stage.core().treasures.give("kit", chest, how));
    return chest.contents().stream().map(item -> item.get(TextField.TITLE)).toList();
  }

  @Test
  void aBeginnerGetsOnlyArtifactsWithoutItemPower(Stage stage) {
    stage
        .content("arc", "Object blade\ntype 15\nend\n")
        .content("trs", "treasure kit\narch blade\nend\n")
        .content(
            "artifacts",
            """
            Allowed all
            chance 10
            Object Might
            type 15
            item_power 5
            end
            Allowed all
            chance 10
            Object Polish
            type 15
            end
            """);

    assertThat(titles(stage, Generation.at(1))).contains("of Might", "of Polish");
    assertThat(titles(stage, Generation.at(1, Generation.Option.STARTING_GEAR)))
        .contains("of Polish")
        .doesNotContain("of Might");
  }
}

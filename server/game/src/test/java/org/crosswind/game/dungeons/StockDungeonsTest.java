package org.crosswind.game.dungeons;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

@Stock
@Staged
class StockDungeonsTest {
  /** One exit for each different path and recipe. */
  private static Collection<Blueprint> stockExits() throws IOException {
    var exits = new TreeMap<String, Blueprint>();
    for (String path : StockWorld.maps()) {
      if (new String(Files.readAllBytes(StockWorld.content().findMapFile(path)), ISO_8859_1)
          .contains("\nslaying /!")) {
        StockWorld.content().readMap(path, new Problems()).objects().stream()
            .filter(object -> "/!".equals(object.get(TextField.SLAYING)))
            .forEach(exit -> exits.putIfAbsent(Strings.nullToEmpty(exit.get(TextField.MSG)), exit));
      }
    }
    return exits.values();
  }

  @Test
  void everyDistinctExitGivesALevelThatCanBeCrossedAndEntered(Stage stage) throws IOException {
    LevelBuilder builder = DungeonKit.builder(stage);
    var problems = new Problems();
    var hero = stage.newPlayer().dungeonMaster();
    Collection<Blueprint> exits = stockExits();
    int seed = 0;
    for (Blueprint exit : exits) {
      String text = Strings.nullToEmpty(exit.get(TextField.MSG));
      RandomMapParameters parameters =
          RandomMapParameters.read(new Lines("recipe", text, problems));
      MapFile level =
          builder.build(parameters, seed++, new Destination("/back", 0, 0), "", problems);
      String wayOn = requireNonNullElse(parameters.finalMap(), "/!");
      List<Blueprint> ways =
          level.objects().stream()
              .filter(
                  object ->
                      List.of("/back", wayOn)
                          .contains(Strings.nullToEmpty(object.get(TextField.SLAYING))))
              .toList();

      assertThat(ways)
          .as(text)
          .hasSizeGreaterThanOrEqualTo(parameters.isLast() && parameters.finalMap() == null ? 1 : 2)
          .allMatch(new Explorer(level)::reaches);

      hero.act(
          () ->
              stage
                  .core()
                  .exits
                  .lead(hero.square().add(stage.core().objects.create(exit)), hero.player()));
      assertThat(hero.map().path()).as(text).startsWith("/random/");
      assertThat(hero.type("reset .")).startsWith("Reset");
    }
    assertThat(exits).hasSizeGreaterThan(50);
    assertThat(problems.all().stream().map(Problem::message).distinct())
        .containsExactlyInAnyOrder(
            "'layoutoptions' means nothing in a random map's recipe",
            "there is no style /styles/doorstyles/vdoors/special/web");
  }
}

package org.crosswind.game.dungeons;

import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;

/** Just enough archetypes and styles to build every part of a level. */
final class DungeonKit {
  private DungeonKit() {}

  static Stage install(Stage stage) {
    stage.content(
        "arc",
        Stream.of(
                "door_1\ntype 23\nalive 1\nhp 10\nmove_block all",
                "door_2\ntype 23\nalive 1\nhp 10\nmove_block all",
                "locked_door1\ntype 20\nmove_block all",
                "key2\ntype 21\nweight 100",
                "chest\ntype 4\nhp 1",
                "needle\ntype 155",
                "rat\nmonster 1\nalive 1\nhp 300\nexp 300",
                "ogre\nmonster 1\nalive 1\nhp 900\nexp 900",
                "pillar\nmove_block all",
                "moss\nis_floor 1",
                "stairs_up\ntype 66",
                "stairs_down\ntype 66",
                "archway\ntype 66",
                "fountain\nno_pick 1",
                "water\ntype 5",
                "brick_0\nmove_block all",
                "brick_2_1_2\nmove_block all")
            .map(body -> "Object " + body + "\nface prop.111\nend\n")
            .collect(joining()));
    stage.content("trs", "treasure chest\narch ruby\nend\n");
    style(stage, "floorstyles/stone", "flagstone", "moss");
    style(stage, "wallstyles/brick", "brick_0");
    style(stage, "doorstyles/vdoors/door", "door_1");
    style(stage, "doorstyles/hdoors/door", "door_2");
    style(stage, "exitstyles/up/stairs", "stairs_up");
    style(stage, "exitstyles/down/stairs", "stairs_down");
    style(stage, "monsterstyles/pests/pests_1", "rat");
    style(stage, "monsterstyles/pests/pests_9", "ogre");
    style(stage, "cheststyles/standard", "chest");
    style(stage, "trapstyles/traps", "needle");
    style(stage, "decorstyles/ruins", "pillar", "prop");
    style(stage, "misc/fountains", "water");
    style(stage, "misc/obscure_exits", "archway");
    stage
        .map("#####\n#.r.#\n#...#\n##.##")
        .put('r', "ruby")
        .header("shopgreed 2")
        .at("/styles/specialmaps/cell")
        .save();
    return stage;
  }

  private static void style(Stage stage, String name, String... archetypes) {
    stage.mapFile(
        "/styles/" + name,
        Sketch.thing("map", "width 9", "height 1")
            + "\n"
            + IntStream.range(0, archetypes.length)
                .mapToObj(x -> Sketch.thing(archetypes[x], "x " + x) + "\n")
                .collect(joining()));
  }

  static LevelBuilder builder(Stage stage) {
    return new LevelBuilder(
        stage.core().content, stage.core().config, new StyleMaps(stage.core().content));
  }

  static RandomMapParameters parameters(String text) {
    return RandomMapParameters.read(new Lines("recipe", text, new Problems()));
  }
}

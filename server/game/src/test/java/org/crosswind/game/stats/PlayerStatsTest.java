package org.crosswind.game.stats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.game.characters.Design;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

/**
 * The figures are those that the 1.75 server sent for the same characters in the same gear, with
 * speeds in thousandths.
 */
@Staged
@Stock
class PlayerStatsTest {
  private static final List<IntField> FIGURES =
      Stream.concat(
              IntField.STATS.stream(),
              Stream.of(
                  IntField.MAXHP,
                  IntField.MAXSP,
                  IntField.MAXGRACE,
                  IntField.WC,
                  IntField.AC,
                  IntField.DAM,
                  IntField.RESIST_PHYSICAL,
                  IntField.RESIST_FIRE))
          .toList();
  private static final Map<IntField, Integer> BOUGHT =
      Map.of(
          IntField.STR,
          15,
          IntField.DEX,
          12,
          IntField.CON,
          12,
          IntField.WIS,
          12,
          IntField.CHA,
          9,
          IntField.INT,
          15,
          IntField.POW,
          9);

  @Test
  void everyRaceAndClassHasTheFiguresOfTheCServer(Stage stage) throws IOException {
    List<String> rows =
        Resources.readLines(getClass().getResource("figures.csv"), UTF_8).stream().skip(1).toList();

    assertThat(rows)
        .hasSize(14 * 16)
        .allSatisfy(
            row -> {
              List<String> cells = Splitter.on(',').splitToList(row);
              assertThat(figures(equipped(stage, cells.get(0), cells.get(1))))
                  .isEqualTo(cells.get(2));
            });
  }

  private static GameObject equipped(Stage stage, String race, String calling) {
    Catalogue<Archetype> archetypes = stage.core().content.archetypes();
    Player player =
        stage
            .game()
            .characters
            .outfitter
            .build(
                "Ada",
                new Design(archetypes.find(race), archetypes.find(calling), BOUGHT, Map.of(), null),
                "127.0.0.1");
    GameObject body = player.body();
    body.contents().stream().filter(item -> !item.isInvisible()).forEach(GameObject::destroy);
    Skills.ready(body, null);
    for (GameObject item :
        List.of(
            stage.create("chain_mail", "magic 2", "weight 1000"),
            stage.create("shield", "magic 1", "weight 1000"),
            stage.create("ring", "Str 2", "Con 1", "dam 3", "wc 1", "resist_fire 30"),
            stage.create("sword", "magic 2", "weight 1000"))) {
      try {
        stage.game().items.equipment.putOn(body, body.inventory().add(item));
      } catch (Refusal unusable) {
        // Not every race and class can use everything.
      }
    }
    stage.core().stats.refresh(player);
    return body;
  }

  private static String figures(GameObject body) {
    return Stream.concat(
            FIGURES.stream().map(body::get),
            Stream.of(RealField.SPEED, RealField.WEAPON_SPEED)
                .map(field -> Math.round(1000 * body.get(field))))
        .map(String::valueOf)
        .collect(joining(" "));
  }
}

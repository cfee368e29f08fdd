package org.crosswind.tools.treasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Source;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.treasure.Generation;
import org.crosswind.tools.Decimals;
import org.crosswind.tools.Progress;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
class TreasureOddsTest {
  private static final int ROLLS = 20_000;

  private static final String LISTS =
      """
      treasure hoard;arch pebble;chance 30;nrof 6;nrof_rolls 2;yes;arch shell;chance 50;end;no;list mixed;end;more;arch pebble;chance 20;more;list mixed;list_magic_adjustment 5;more;list hoard;chance 25;end
      treasureone mixed;arch shell;chance 3;more;list rare;chance 4;magic 5;nrof 1;more;list rare;chance 2;magic 5;more;list NONE;chance 1;end
      treasure rare;arch pearl;chance 40;nrof 3;end
      """
          .replace(';', '\n');

  private static Stage furnish(Stage stage) {
    return stage
        .content(
            ".arc",
            "Object pebble\nnrof 1\nend\nObject shell\nnrof 4\nend\nObject pearl\nnrof 1\nend\nObject oyster\nrandomitems rare\nend\n")
        .content(".trs", LISTS);
  }

  /** Each figure must be within five standard errors of the generator's. */
  private static void holdAgainstTheGenerator(Stage stage, String list, int difficulty) {
    var core = stage.core();
    GameObject creator = core.objects.create(Archetype.missing("creator", new Source("", 0)));
    var counts = new HashMap<String, List<Integer>>();
    for (int roll = 0; roll < ROLLS; roll++) {
      core.treasures.roll(list, creator, Generation.at(difficulty)).stream()
          .collect(
              Collectors.groupingBy(
                  item -> item.archetype().id(), Collectors.summingInt(GameObject::count)))
          .forEach(
              (name, count) ->
                  counts.computeIfAbsent(name, unused -> new ArrayList<>()).add(count));
    }
    List<ItemOdds> items = new TreasureOdds(core.content).of(list, difficulty).items();

    assertThat(counts).isNotEmpty();
    assertThat(items).extracting(ItemOdds::arch).containsAll(counts.keySet());
    for (ItemOdds item : items) {
      List<Integer> seen = counts.getOrDefault(item.arch(), List.of());
      double p = item.probability();
      assertThat(seen.size() / (double) ROLLS)
          .as("%s in %s", item, list)
          .isCloseTo(p, within(5 * Math.sqrt(p * (1 - p) / ROLLS) + 2.0 / ROLLS));
      boolean restacked =
          core.content.artifacts().forTypeOf(core.content.archetypes().find(item.arch())).stream()
              .anyMatch(artifact -> artifact.changes().get(IntField.NROF) > 0);
      if (seen.size() > 100 && !restacked) {
        double mean = seen.stream().mapToDouble(n -> n).sum() / ROLLS;
        double variance =
            seen.stream().mapToDouble(n -> (double) n * n).sum() / ROLLS - mean * mean;
        assertThat(mean)
            .as("%s in %s", item, list)
            .isCloseTo(item.expected(), within(5 * Math.sqrt(variance / ROLLS) + 1e-9));
      }
    }
  }

  @Test
  void branchesWeightsDifficultyAndRecursionAgreeWithTheGenerator(Stage stage) {
    furnish(stage);
    holdAgainstTheGenerator(stage, "hoard", 1);
    holdAgainstTheGenerator(stage, "hoard", 5);
    holdAgainstTheGenerator(stage, "mixed", 1);
  }

  @Test
  @Stock
  void stockListsAgreeWithTheGenerator(Stage stage) {
    for (String list : List.of("rod", "orc", "chest", "random_potion", "random_scroll")) {
      holdAgainstTheGenerator(stage, list, 8);
    }
    assertThat(new TreasureOdds(stage.core().content).of("rod", 1).items())
        .extracting(item -> item.arch() + " " + Decimals.of(item.probability()))
        .containsExactly("rod_light 0.01");
  }

  @Test
  void theTreeShowsWhereAListsWeightGoes(Stage stage) {
    ListOdds odds = new TreasureOdds(furnish(stage).core().content).of("mixed", 1);

    assertThat(OddsText.of(odds))
        .startsWith(
            "mixed: one of",
            "  50% shell x4",
            "  0% rare: each of (needs difficulty 5)",
            "  33.33% rare: each of (needs difficulty 5)",
            "  16.67% nothing");
  }

  @Test
  void sourcesIncludeListsThatNeedAHarderMap(Stage stage) {
    Drops drops = Drops.of(furnish(stage).core().content, "pearl", 1, Progress.SILENT);

    assertThat(drops.sources())
        .extracting(drop -> drop.list() + " " + drop.difficulty() + " " + drop.carriers())
        .containsExactlyInAnyOrder("rare 1 [oyster]", "mixed 5 []", "hoard 1 []");
  }
}

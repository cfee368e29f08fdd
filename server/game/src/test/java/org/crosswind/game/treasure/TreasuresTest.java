package org.crosswind.game.treasure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class TreasuresTest {
  private static final int ROLLS = 20_000;
  private static final String THINGS =
      """
      Object a\nend\nObject b\nend\nObject c\nend
      Object sword\ntype 15\nnrof 1\nweight 1000\nvalue 10\ndam 10\nend
      Object hex\ncursed 1\nend
      Object knack\ninvisible 1\nend
      """;

  private static List<GameObject> roll(Stage stage, String list, Generation how) {
    GameObject creator = stage.create("flagstone");
    return IntStream.range(0, ROLLS)
        .mapToObj(i -> stage.core().treasures.roll(list, creator, how))
        .flatMap(List::stream)
        .toList();
  }

  private static List<GameObject> rollOwn(Stage stage, String lists, Generation how) {
    return roll(stage.content("arc", THINGS).content("trs", lists.replace("; ", "\n")), "t", how);
  }

  /** Within four standard deviations of what the odds imply. */
  private static void assertShare(
      List<GameObject> made, Predicate<GameObject> which, double expected) {
    assertThat((double) made.stream().filter(which).count() / ROLLS)
        .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / ROLLS)));
  }

  private static void assertShare(List<GameObject> made, String archetype, double expected) {
    assertShare(made, item -> item.archetype().id().equals(archetype), expected);
  }

  @Test
  void yesAndNoFollowTheChanceAndMoreGoesOnRegardless(Stage stage) {
    var made =
        rollOwn(
            stage,
            "treasure t; arch a; chance 31; yes; arch b; chance 51; end; no; arch c; chance 11; end; more; arch ruby; chance 2; end",
            Generation.at(1));

    assertShare(made, "a", 0.3);
    assertShare(made, "b", 0.15);
    assertShare(made, "c", 0.07);
    assertShare(made, "ruby", 0.01);
  }

  @Test
  void aChanceOfOneNeverComesUpAndOneOfAHundredAlwaysDoes(Stage stage) {
    var made =
        rollOwn(
            stage, "treasure t; arch a; chance 1; more; arch b; chance 100; end", Generation.at(1));

    assertThat(made).isNotEmpty().allMatch(item -> item.archetype().id().equals("b"));
    assertShare(made, "b", 1);
  }

  @Test
  void aTreasureOnePicksByWeight(Stage stage) {
    var made =
        rollOwn(
            stage,
            "treasureone t; arch a; chance 5; more; list NONE; chance 3; more; arch b; chance 2; more; arch c; chance 0; end",
            Generation.at(1));

    assertShare(made, "a", 0.5);
    assertShare(made, "b", 0.2);
    assertShare(made, "c", 0);
  }

  @ParameterizedTest
  @CsvSource({"4, 0, 0.5", "4, 1, 1", "5, 1, 0.5"})
  void aListThatIsTooHardGivesNothingOrWithAnNrofAnotherPick(
      int difficulty, int nrof, double shareOfA, Stage stage) {
    var made =
        rollOwn(
            stage,
            "treasureone t; arch a; more; list u; magic 5; nrof "
                + nrof
                + "; end; treasure u; arch b; end",
            Generation.at(difficulty));

    assertShare(made, "a", shareOfA);
    assertShare(made, "b", difficulty < 5 ? 0 : 0.5);
  }

  @ParameterizedTest
  @CsvSource({
    "list_magic_value 9, 1, 1",
    "list_magic_value 8, 20, 0",
    "list_magic_adjustment 3, 6, 1",
    "list_magic_adjustment -1, 9, 0"
  })
  void aListCanBeGivenAnotherDifficulty(String line, int difficulty, double share, Stage stage) {
    assertShare(
        rollOwn(
            stage,
            "treasure t; list u; "
                + line
                + "; end; treasure u; list v; magic 9; end; treasure v; arch a; end",
            Generation.at(difficulty)),
        "a",
        share);
  }

  @Test
  void nrofIsEvenFromOneAndChangesAreMade(Stage stage) {
    var made =
        rollOwn(
            stage,
            "treasure t; arch ruby; nrof 4; change_name red glass; change_title of doubt; change_slaying lock; end",
            Generation.at(1));

    IntStream.rangeClosed(1, 4)
        .forEach(count -> assertShare(made, item -> item.count() == count, 0.25));
    assertThat(Stream.of(TextField.NAME, TextField.TITLE, TextField.SLAYING).map(made.get(0)::get))
        .containsExactly("red glass", "of doubt", "lock");
  }

  @Test
  void aListThatNamesItselfEndsAfterAHundredTries(Stage stage) {
    stage
        .content("arc", THINGS)
        .content(
            "trs",
            "treasure once\narch a\nmore\nlist once\nend\ntreasure twice\nlist twice\nmore\nlist twice\nend");

    assertThat(stage.core().treasures.roll("once", stage.create("prop"), Generation.at(1)))
        .hasSize(100);
    assertThat(stage.core().treasures.roll("twice", stage.create("prop"), Generation.at(1)))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 0.06, 0", "12, 0.15, 0.02", "150, 0.30, 0.19"})
  void bonusesGrowWithDifficultyAndOneInThreeIsACurse(
      int difficulty, double anyBonus, double four, Stage stage) {
    var made = rollOwn(stage, "treasure t; arch sword; magic 4; end", Generation.at(difficulty));

    assertShare(made, item -> item.get(IntField.MAGIC) > 0, anyBonus * 2 / 3);
    assertShare(made, item -> item.is(Flag.CURSED), anyBonus / 3);
    assertShare(
        made,
        item -> item.get(IntField.MAGIC) == 4 && item.get(IntField.WEIGHT) == 600,
        four * 2 / 3);
  }

  @Test
  void onlyGoodGivesNothingCursed(Stage stage) {
    var made =
        rollOwn(
            stage,
            "treasureone t; arch sword; magic 1; more; arch hex; end",
            Generation.at(150, Generation.Option.ONLY_GOOD));

    assertThat(made).hasSize(ROLLS).noneMatch(GameObject::isCursedOrDamned);
    assertShare(made, item -> item.get(IntField.MAGIC) == 1, 0.3);
  }

  @Test
  void theOtherOptionsLimitWhatIsMade(Stage stage) {
    String lists = "treasure t; arch sword; magic 4; more; arch knack; end";

    assertThat(rollOwn(stage, lists, Generation.at(150, Generation.Option.ONLY_INVISIBLE)))
        .hasSize(ROLLS)
        .allMatch(GameObject::isInvisible);
    assertThat(roll(stage, "t", Generation.at(150, Generation.Option.PLAIN)))
        .allMatch(item -> item.get(IntField.MAGIC) == 0);
    assertThat(roll(stage, "t", Generation.at(1, Generation.Option.STARTING_GEAR)))
        .allMatch(item -> item.is(Flag.STARTEQUIP));
  }

  @ParameterizedTest
  @CsvSource({"9, 0", "10, 0.0125"})
  void oneItemInTwentyRollsForAnArtifactThatTheDifficultyAllows(
      int difficulty, double share, Stage stage) {
    stage.content(
        "artifacts",
        "Allowed all\nchance 3\nObject NONE\ntype 15\nend\nAllowed all\nchance 1\ndifficulty 10\nObject Wrath\ntype 15\ndam 20\nvalue 1\nend");

    assertShare(
        rollOwn(stage, "treasure t; arch sword; end", Generation.at(difficulty)),
        item -> item.get(IntField.DAM) == 20,
        share);
  }

  @Test
  void aNamedArtifactIsCertainWhereItIsAllowed(Stage stage) {
    stage.content("artifacts", "Allowed sword\nchance 0\nObject Wrath\ntype 15\ndam 20\nend");

    var made =
        rollOwn(
            stage,
            "treasure t; arch sword; artifact Wrath; more; arch a; artifact Wrath; end",
            Generation.at(1));

    assertThat(made).hasSize(ROLLS).allMatch(item -> "of Wrath".equals(item.get(TextField.TITLE)));
  }

  @Test
  void aMapsRandomTreasureIsReplacedByWhatItGives(Stage stage) {
    stage.content("trs", "treasure t\narch ruby\nend");

    var hero =
        stage.map("@").put('@', "prop", "type 4", "auto_apply 1", "hp 3", "randomitems t").enter();

    assertThat(hero.underfoot("ruby")).isEqualTo(3);
    assertThat(hero.underfoot("prop")).isZero();
  }

  @Test
  @Stock
  void stockRodsComeAtTheirListedOddsAndHoldASpell(Stage stage) {
    var made = roll(stage, "rod", Generation.at(5));

    assertShare(made, "rod_light", 0.01);
    assertShare(made, "rod_heavy", 0);
    assertThat(made)
        .allMatch(
            rod -> rod.inventory().find(ObjectType.SPELL) != null && rod.get(IntField.HP) > 0);
  }

  @Test
  @Stock
  void fleshTakesAfterItsMonster(Stage stage) {
    GameObject ogre = stage.create("ogre", "resist_fire 40");
    GameObject liver = stage.create("liver");

    stage.core().treasures.finish(liver, ogre, 0, Generation.at(1, Generation.Option.PLAIN));

    assertThat(liver.name()).isEqualTo("ogre's liver");
    assertThat(liver.get(IntField.RESIST_FIRE)).isEqualTo(20);
  }
}

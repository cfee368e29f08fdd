package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rules of the C server that look like accidents, and that the game's balance rests on. */
@Staged
@Bundled
class SpellBalanceTest {
  private static final String ARCHETYPES =
      """
      Object feast
      type 6
      food 5000
      nrof 1
      weight 1
      end
      Object giant_head
      face prop.111
      monster 1
      alive 1
      hp 9
      end
      More
      Object giant_foot
      face prop.111
      x 1
      y 1
      end
      Object glimpse
      no_pick 1
      end
      """;

  private Stage stage;
  private Wizard wizard;

  @BeforeEach
  void enter(Stage given) {
    stage = given.content("arc", ARCHETYPES);
    wizard = Wizard.inHall(stage, 21);
    wizard.body().set(Flag.NO_DAMAGE, true);
  }

  @Test
  void alchemyStartsAtTheBottomAndRoundsEachItemDown() {
    for (int i = 0; i < 9; i++) {
      wizard.put(
          1, 0, "prop", "name trinket" + i, "weight 120", "value 9", "identified 1", "no_pick 0");
    }
    GameObject top = wizard.put(1, 0, "prop", "weight 1", "value 9000", "no_pick 0");

    wizard.cast(SpellKind.ALCHEMY, "duration 1", "dam_modifier 1");

    assertThat(wizard.onMap("prop")).containsExactly(top);
    assertThat(wizard.onMap("smallnugget")).isEmpty();
  }

  @Test
  void aNamedFoodIsMadeHoweverRichItIs() {
    wizard.castSaying("feast", SpellKind.CREATE_FOOD, "food 100");

    assertThat(wizard.onMap("feast")).map(GameObject::count).containsExactly(1);
  }

  @Test
  void missilesThatAreNamedWithNoBonusArePlain() {
    wizard.castSaying("arrow", SpellKind.CREATE_MISSILE, "dam 3", "duration 14");

    GameObject arrows = wizard.at(1, 0).find(ObjectType.ARROW);
    assertThat(arrows.count()).isEqualTo(14);
    assertThat(arrows.get(IntField.MAGIC)).isZero();
  }

  @Test
  void aSpellWithARaceOfAnotherNameCannotBeRenewed() {
    wizard.cast(SpellKind.CHANGE_ABILITY, "race wards", "duration 50");

    assertThat(wizard.cast(SpellKind.CHANGE_ABILITY, "race wards", "duration 900"))
        .contains("wears off");
    assertThat(Inventories.named(wizard.body(), ObjectType.FORCE, "wards").get(IntField.DURATION))
        .isLessThan(51);
  }

  @Test
  void aSmiteWithNoRangeReachesNobody() {
    wizard.monster(1, 0);

    assertThat(wizard.cast(SpellKind.SMITE, "other_arch fireball", "dam 9")).contains("no monster");
  }

  @Test
  void aBallSharesItselfAmongTargetsThatAreAsNear() {
    List<GameObject> pair = List.of(wizard.monster(5, -2), wizard.monster(5, 2));

    for (int i = 0; i < 30; i++) {
      wizard.cast(SpellKind.MOVING_BALL, "other_arch ball", "attacktype 4", "dam 2", "duration 20");
      GameObject ball = wizard.onMap("ball").get(0);
      ball.set(RealField.SPEED, 1);
      stage.runUntil(ball::isDestroyed);
    }

    assertThat((double) Wizard.wounds(pair.get(0)) / Wizard.wounds(pair.get(1)))
        .isBetween(0.4, 2.5);
  }

  @Test
  void aLargeMonsterIsDetectedOnTheSquareThatItsPictureIsDrawnFrom() {
    GameObject giant = stage.create("giant_head");
    stage.core().movement.move(giant, wizard.at(4, 0), giant);

    wizard.cast(SpellKind.DETECTION, "monster 1", "range 6", "other_arch glimpse");

    assertThat(wizard.onMap("glimpse"))
        .map(GameObject::square)
        .containsExactlyInAnyOrder(wizard.at(0, 0), wizard.at(5, 1));
  }

  @Test
  void aMagicMapShowsTheFloorAndNotWhatLiesOnIt() {
    wizard.put(1, 0, "ruby");
    Face floor = wizard.at(1, 0).floor().face();

    wizard.cast(SpellKind.MAGIC_MAPPING);

    assertThat(MagicMapping.take(wizard.actor().player()))
        .contains(new MagicMapping.Plot(new Offset(1, 0), floor, false));
  }

  @Test
  void chaosKeepsTheAttackTypeThatItFirstRolls() {
    wizard.cast(SpellKind.CONE, "other_arch flames", "attacktype 262144", "range 5", "duration 9");
    stage.tick(3);

    assertThat(wizard.onMap("flames"))
        .hasSizeGreaterThan(3)
        .noneMatch(wave -> AttackType.CHAOS.isIn(wave.get(IntField.ATTACKTYPE)));
  }

  @Test
  void theCountOfTheFireCommandIsTheDistanceOfADimensionDoor() {
    Square goal = wizard.at(3, 0);
    wizard.learn("dimension door");
    Actor actor = wizard.actor();
    actor.type("cast dimension door");

    actor.act(() -> stage.core().commands.run(actor.player(), "fire 3", 3));

    assertThat(actor.square()).isSameAs(goal);
  }
}

package org.crosswind.game.missiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.EAST;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Stacks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
@Bundled
class MissilesTest {
  private Ring ring;
  private Actor hero;

  @BeforeEach
  void takeUpABow(Stage stage) {
    ring = Ring.on(stage).stripped();
    hero = ring.hero();
    ring.equip("bow");
  }

  private void shoot() {
    hero.type("east fire");
    ring.stage().tick(80);
  }

  @Test
  void anArrowKillsAtRangeAndTrainsItsSkill() {
    hero.give("arrow", "nrof 5", "food 0");
    GameObject kobold = ring.dummy(4, "hp 0", "exp 100");
    assertThat(hero.player().range()).isEqualTo("Range: bow (arrows)");

    shoot();

    assertThat(kobold.isDestroyed()).isTrue();
    assertThat(hero.carried("arrow")).isEqualTo(4);
    assertThat(Ring.count(ring.at(4), "arrow")).isOne();
    assertThat(ring.skill("archery").get(LongField.EXP)).isEqualTo(100);
  }

  @Test
  void aSpentArrowIsAsItWasEvenIfSavedInFlight(Stage stage) {
    GameObject stack = hero.give("arrow", "nrof 5", "food 0", "slaying orc");
    ring.equip("bow", "slaying troll", "attacktype 5", "magic 2");
    hero.type("east fire");
    GameObject flying =
        hero.map().squares().stream()
            .map(square -> square.find(ObjectType.ARROW))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    assertThat(flying.get(TextField.SLAYING)).isEqualTo("troll");
    GameObject reloaded = stage.core().objects.create(flying.snapshot());
    flying.square().addApart(reloaded);
    flying.destroy();

    stage.tick(80);

    assertThat(reloaded.square()).isSameAs(ring.at(6));
    assertThat(Stacks.canMerge(reloaded, stack)).isTrue();
  }

  @Test
  void anArrowSticksInASurvivor() {
    hero.give("arrow", "food 0");
    GameObject dummy = ring.dummy(3);

    shoot();

    assertThat(Ring.count(dummy.inventory(), "arrow")).isOne();
    assertThat(hero.type("east fire")).isEqualTo("You are out of arrows.");
  }

  @Test
  void arrowsComeFromAnActiveQuiver() {
    GameObject quiver =
        hero.give("satchel", "race arrows", "applied 1", Sketch.thing("arrow", "nrof 3"));

    shoot();

    assertThat(Ring.count(quiver.inventory(), "arrow")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"normal, 9/1", "threewide, 9/0 9/1 9/2", "spreadshot, 4/0 9/1 4/2", "firewest, 0/1"})
  void bowModesSendArrowsTheirWays(String mode, String landings) {
    hero.give("arrow", "nrof 5", "food 0");
    hero.type("bowmode " + mode);

    shoot();

    assertThat(
            hero.map().squares().stream()
                .filter(square -> Ring.count(square, "arrow") > 0)
                .map(square -> square.x() + "/" + square.y()))
        .containsExactlyInAnyOrder(landings.split(" "));
  }

  @Test
  void sideArrowsAreFiveBetterToHit() {
    hero.give("arrow", "nrof 3");
    hero.type("bowmode spreadshot");

    ring.rules().ranges.fire(hero.player(), Direction.EAST);

    List<Integer> classes =
        hero.map().squares().stream()
            .flatMap(square -> square.objects().stream())
            .filter(object -> object.type() == ObjectType.ARROW)
            .map(arrow -> arrow.get(IntField.WC))
            .sorted()
            .toList();
    int middle = classes.get(2);
    assertThat(classes).containsExactly(middle - 5, middle - 5, middle);
  }

  @Test
  void bestArrowPicksTheSlayer() {
    new Endowment(hero.player()).setStat(IntField.DEX, 30);
    ring.skill("archery").set(IntField.LEVEL, 20);
    GameObject slayer = hero.give("arrow", "slaying goblin", "food 0");
    hero.give("arrow", "nrof 5");
    GameObject dummy = ring.dummy(3);
    hero.type("bowmode bestarrow");

    shoot();

    assertThat(slayer.holder()).isSameAs(dummy);
  }

  @Test
  void aReflectedArrowFliesBack() {
    hero.give("arrow", "nrof 20", "food 0");
    ring.dummy(3, "reflect_missile 1");

    IntStream.range(0, 5).forEach(i -> shoot());

    assertThat(Ring.count(ring.at(-3), "arrow")).isGreaterThan(2);
  }

  @Test
  void rotatingGoesBetweenBowAndSkill() {
    assertThat(hero.type("rotateshoottype")).isEqualTo("Skill: archery");
    assertThat(hero.type("rotateshoottype -")).isEqualTo("Range: bow (arrows)");
    hero.apply("bow");
    assertThat(hero.player().range()).isEqualTo("Range: nothing");
  }

  @Test
  void aThrownDaggerHurtsAndIsUnchanged(Stage stage) {
    GameObject daggers = hero.give("dagger", "nrof 2");
    GameObject dummy = ring.dummy(3);

    assertThat(ring.rules().throwing.launch(hero.body(), daggers, EAST, null)).isTrue();
    stage.tick(80);

    assertThat(dummy.get(IntField.HP)).isLessThan(1000);
    assertThat(Stacks.canMerge(dummy.firstItem(), daggers)).isTrue();
  }

  @Test
  void whatIsTooHeavyFallsAtTheThrowersFeet() {
    GameObject anvil = hero.give("ruby", "weight 9000000");

    assertThat(ring.rules().throwing.launch(hero.body(), anvil, EAST, null)).isFalse();

    assertThat(anvil.square()).isSameAs(hero.square());
  }
}

package org.crosswind.game.lights;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.items.Reach;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class LightsTest {
  @Test
  void aLampKeepsItsFuelAndGoesOutEmpty(Stage stage) {
    var hero = stage.newPlayer();
    hero.give("lantern_unlit", "food 2");

    hero.apply("lantern");
    assertThat(hero.body().get(IntField.GLOW_RADIUS)).isEqualTo(5);
    stage.runUntil(() -> hero.body().get(IntField.GLOW_RADIUS) == 0);

    assertThat(hero.apply("lantern")).contains("run dry");
  }

  @Test
  void flintLightsOneMarkedTorchAndWearsOut(Stage stage) {
    var hero = stage.newPlayer();
    hero.body().contents().stream().filter(Reach::isListed).forEach(GameObject::destroy);
    var flint = hero.give("flint_and_steel");
    var torches = hero.give("torch_unlit", "nrof 3");

    assertThat(hero.apply("flint")).contains("First mark");
    hero.type("mark torch");
    stage.runUntil(() -> hero.apply("flint").contains("catches"));

    assertThat(torches.count()).isEqualTo(2);
    assertThat(hero.body().get(IntField.GLOW_RADIUS)).isEqualTo(3);
    assertThat(flint.get(IntField.FOOD)).isLessThan(500);
    flint.set(IntField.FOOD, 0);
    assertThat(hero.apply("flint")).contains("worn out");
  }

  @Test
  void aLightableFindsTheCheapestFlameAndThawsOut(Stage stage) {
    var hero = stage.map("@").put('@', "icecube", "type 163", Sketch.thing("ruby")).enter();
    hero.body().contents().stream().filter(Reach::isListed).forEach(GameObject::destroy);
    assertThat(hero.apply("icecube")).contains("nothing to make fire");

    hero.give("flint_and_steel");
    hero.give("dagger", "name firebrand", "attacktype 4");
    stage.runUntil(() -> hero.apply("icecube").contains("catches from your firebrand"));

    assertThat(hero.underfoot("ruby")).isOne();
  }
}

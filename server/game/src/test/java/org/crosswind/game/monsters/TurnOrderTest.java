package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.mechanisms.Machinery;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
class TurnOrderTest {
  @Test
  void aLarvaGeneratesBeforeItIsUsedUp(Stage stage) {
    Den.furnish(stage);
    GameMap map =
        stage
            .map(".L.")
            .put('L', "beast", "name larva", "generator 1", "is_used_up 1", "other_arch beast")
            .load();

    stage.tick(4);

    assertThat(Den.all(map, "larva")).isEmpty();
    assertThat(Den.all(map, "beast")).hasSize(1);
  }

  @Test
  void aBlowWakesASleeperButASpellDoesNot(Stage stage) {
    Den.furnish(stage);
    Actor hero = Den.enter(stage.map("@" + ".".repeat(12)));
    GameObject beast = Den.put(stage, hero.map(), 12, 0, "beast", "sleep 1", "ac 100");
    GameObject spell = stage.create("prop");
    Owners.set(spell, hero.body());

    stage.game().combat.harm.deal(beast, spell, 5, AttackType.FIRE);
    stage.tick(10);
    assertThat(beast.is(Flag.SLEEP)).isTrue();

    stage.game().combat.melee.attack(hero.body(), beast);
    assertThat(beast.is(Flag.SLEEP)).isFalse();
  }

  @Test
  void aCasterShowsItsSpellsAnimation(Stage stage) {
    Den.furnish(stage);
    stage.content(
        "face",
        "animation imp\nprop.111\nprop.111\nmina\nanimation imp_casting\nruby.111\nruby.111\nmina\n");
    var cast = Machinery.recordSpells(stage);
    Actor hero = Den.enter(stage.map("@..."));
    String bolt =
        Sketch.thing("prop", "type 101", "subtype 4", "range 8", "sp 5", "anim_suffix casting");
    GameObject imp =
        Den.put(
            stage,
            hero.map(),
            3,
            0,
            "beast",
            "animation imp",
            "stand_still 1",
            "can_cast_spell 1",
            "sp 5",
            bolt);

    stage.runUntil(() -> !cast.isEmpty());
    stage.tick();
    assertThat(imp.shownFace().name()).isEqualTo("ruby.111");

    stage.tick(5);
    assertThat(imp.shownFace().name()).isEqualTo("prop.111");
  }
}

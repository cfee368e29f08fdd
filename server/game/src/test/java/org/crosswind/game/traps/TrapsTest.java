package org.crosswind.game.traps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.mechanisms.Machinery.WIRED;
import static org.crosswind.game.mechanisms.Machinery.all;
import static org.crosswind.game.mechanisms.Machinery.offer;
import static org.crosswind.game.mechanisms.Machinery.overheard;
import static org.crosswind.game.mechanisms.Machinery.recordSpells;
import static org.crosswind.game.mechanisms.Machinery.signals;
import static org.crosswind.game.mechanisms.Machinery.the;
import static org.crosswind.game.stage.Sketch.msg;
import static org.crosswind.game.stage.Sketch.thing;
import static org.crosswind.world.Direction.EAST;
import static org.crosswind.world.Direction.WEST;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.mechanisms.Machinery;
import org.crosswind.game.mechanisms.Machinery.Asked;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class TrapsTest {
  @BeforeEach
  void props(Stage stage) throws IOException {
    Machinery.install(stage);
  }

  @Test
  void aTrapHurtsOnceForEachChargeAndThenFades(Stage stage) {
    var hero = overheard(stage.map("@T")).put('T', "trap", WIRED, "hp 2", msg("Snap")).enter();
    int before = hero.body().get(IntField.HP);

    for (int i = 0; i < 3; i++) {
      hero.walk(EAST);
      hero.walk(WEST);
    }
    assertThat(hero.body().get(IntField.HP)).isLessThan(before);
    stage.tick(60);

    assertThat(hero.heard().lines())
        .as("until it fades, the spent trap is read like a sign")
        .filteredOn("Snap"::equals)
        .hasSize(3);
    assertThat(signals(hero)).containsExactly("push", "release");
    assertThat(all(hero.map(), "trap")).isEmpty();
    assertThat(all(hero.map(), "runedet")).isEmpty();
  }

  @Test
  void thingsAndTrapsWithNoLevelSetNothingOff(Stage stage) {
    var hero =
        stage
            .map("@T")
            .put('@', "trap", msg("Snap"))
            .put('T', "trap", "level 0", msg("Snap"))
            .enter();

    offer(hero, "ruby");
    hero.walk(EAST);

    assertThat(hero.heard()).doesNotContain("Snap");
  }

  @Test
  void aRuneSpendsAChargeWhetherOrNotItsSpellWorks(Stage stage) {
    var hero =
        stage.map("@R").put('R', "trap", "type 154", "hp 2", "maxhp 3", "other_arch spell").enter();
    GameObject rune = the(hero.map(), "trap");

    hero.walk(EAST);
    hero.walk(WEST);
    assertThat(new TrapTerms(rune).charges()).isEqualTo(1);
    List<Asked> cast = recordSpells(stage);
    hero.walk(EAST);

    assertThat(cast).hasSize(3);
    assertThat(new TrapTerms(rune).charges()).isZero();
  }

  @Test
  void aRuneInADoorIsCastWhereTheOpenerStands(Stage stage) {
    var hero = stage.map("@D").put('D', "door", thing("trap", thing("spell"))).enter();
    List<Asked> cast = recordSpells(stage);
    hero.give("key");

    hero.walk(EAST);

    assertThat(cast).extracting(spell -> spell.caster().square()).containsExactly(hero.square());
  }

  @Test
  void aBlowToADoorSpringsItsTrap(Stage stage) {
    var hero = stage.map("@D").put('D', "door", thing("trap", msg("Snap"))).enter().walk(EAST, 20);

    assertThat(hero.heard()).containsOnlyOnce("Snap");
  }

  @Test
  void aNeedleDoesNotReachAcrossTheRoom(Stage stage) {
    var hero = stage.map("@.D").put('D', "door", thing("trap", msg("Snap"))).enter();

    stage.game().mechanisms.traps.springInside(the(hero.map(), "door"), hero.body());

    assertThat(hero.heard()).doesNotContain("Snap");
  }

  @Test
  void aTrapFlickersUntilItIsRevealed(Stage stage) {
    GameObject trap = the(stage.map("T").put('T', "trap").load(), "trap");
    stage.runUntil(() -> !trap.isInvisible());
    stage.runUntil(trap::isInvisible);
    TrapLore lore = stage.game().mechanisms.trapLore;

    assertThat(lore.reveal(trap)).isTrue();
    assertThat(lore.reveal(trap)).isFalse();
    stage.tick(5);

    assertThat(trap.isInvisible()).isFalse();
  }

  @Test
  void trapsAreSoughtInDoorsButNotInPacks(Stage stage) {
    var hero = stage.map("T@D.T").put('T', "trap").put('D', "door", thing("trap")).enter();
    hero.give("trap");

    assertThat(TrapLore.around(hero.square())).hasSize(2);
  }

  @Test
  void theOddsOfSpottingFollowStealthAndLevel(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject trap = stage.create("trap", "Cha 9");

    long seen =
        IntStream.range(0, 1000)
            .filter(i -> stage.game().mechanisms.trapLore.spot(hero.body(), trap))
            .count();

    assertThat(seen).isBetween(440L, 540L);
  }

  @Test
  void disarmingDestroysATrapAndOnlyARiskyTrySetsItOff(Stage stage) {
    var hero =
        stage.map("@T").put('T', "trap", "level 50", "dam 0", "lifesave 1", msg("Snap")).enter();
    TrapLore lore = stage.game().mechanisms.trapLore;
    GameObject trap = the(hero.map(), "trap");

    stage.runUntil(() -> lore.disarm(hero.body(), trap, 1, false));
    assertThat(trap.isDestroyed()).isTrue();
    assertThat(hero.heard()).doesNotContain("Snap");
    for (int i = 0; i < 20; i++) {
      lore.disarm(
          hero.body(),
          hero.square().add(stage.create("trap", "level 50", "dam 0", msg("Snap"))),
          1,
          true);
    }

    assertThat(hero.heard()).contains("Snap");
  }
}

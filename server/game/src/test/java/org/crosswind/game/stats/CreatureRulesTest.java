package org.crosswind.game.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
class CreatureRulesTest {
  @Test
  void beingAliveIsNotEnoughToBeAPlayerOrAMonster(Stage stage) {
    assertThat(Creatures.isPlayerOrMonster(stage.map("@").enter().body())).isTrue();
    assertThat(Creatures.isPlayerOrMonster(stage.create("prop", "monster 1"))).isTrue();
    assertThat(Creatures.isPlayerOrMonster(stage.create("prop", "alive 1"))).isFalse();
  }

  @Test
  void onlyAPlayerInDmModeIsADungeonMaster(Stage stage) {
    var hero = stage.map("@").enter();

    assertThat(Creatures.isDungeonMaster(stage.create("prop"))).isFalse();
    assertThat(Creatures.isDungeonMaster(hero.body())).isFalse();
    assertThat(Creatures.isDungeonMaster(hero.dungeonMaster().body())).isTrue();
  }

  @Test
  void aForceOfTheRightNameForbidsWeapons(Stage stage) {
    var hero = stage.map("@").enter();
    hero.give("prop", "name no weapon force");
    assertThat(Creatures.isForbiddenWeapons(hero.body())).isFalse();

    hero.give("prop", "type 114", "name no weapon force");
    assertThat(Creatures.isForbiddenWeapons(hero.body())).isTrue();
  }

  @Test
  void poolsStayWithinTheirLimits(Stage stage) {
    GameObject creature = stage.create("prop", "hp 5", "sp 30", "grace 3");

    Pools.fill(creature, IntField.HP, 4, 10);
    Pools.fill(creature, IntField.SP, 1, 10);
    Pools.drain(creature, IntField.GRACE, 8);

    assertThat(creature.get(IntField.HP)).isEqualTo(9);
    assertThat(creature.get(IntField.SP)).isEqualTo(10);
    assertThat(creature.get(IntField.GRACE)).isZero();
  }

  @Test
  void ofBlindPlayersOnlyDungeonMastersRead(Stage stage) {
    var hero = stage.map("@").enter();
    hero.body().set(Flag.IS_BLIND, true);
    assertThatThrownBy(() -> Literacy.requireSight(hero.player())).hasMessageContaining("blind");

    hero.player().setDungeonMaster(true);
    assertThatCode(() -> Literacy.requireSight(hero.player())).doesNotThrowAnyException();
  }

  @Test
  void aBookMayNameTheSkillThatReadsIt(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject book = stage.create("prop", "skill runes");
    assertThatThrownBy(() -> Literacy.requireSkillFor(hero.body(), book))
        .hasMessageContaining("means nothing");

    GameObject runes = hero.give("prop", "type 43", "skill runes", "can_use_skill 1");
    assertThat(Literacy.requireSkillFor(hero.body(), book)).isSameAs(runes);
  }
}

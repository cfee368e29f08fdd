package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Bundled
@Staged
class GolemsTest {
  @Test
  void aGolemIsSteeredByFiringAndEarnsForItsMaster(Stage stage) {
    var wizard = Wizard.inHall(stage, 10);
    var school = Skills.known(wizard.body(), "summoning");
    long before = school.get(LongField.EXP);
    wizard.put(1, 4, "kobold", "speed 0", "monster 0", "ac 30", "exp 100");
    wizard.invoke("spell_summon_golem");
    var golem = Golems.of(wizard.actor().player());
    stage.core().movement.move(golem, wizard.at(1, 0), golem);
    stage.game().combat.ranges.fire(wizard.actor().player(), Direction.SOUTH);
    stage.runUntil(() -> school.get(LongField.EXP) > before);

    golem.set(IntField.HP, 0);
    stage.runUntil(() -> !wizard.actor().player().range().contains("golem"));
    assertThat(golem.isDestroyed()).isTrue();
  }

  @Test
  void aGolemFollowsThroughAnExitButADismissedOneDoesNot(Stage stage) {
    String first = stage.map("...\n.@.").save();
    String second = stage.map("...\n.@.").save();
    var wizard = Wizard.inHall(stage, 10);
    wizard.invoke("spell_summon_golem");
    var golem = Golems.of(wizard.actor().player());
    wizard.actor().goTo(first);
    assertThat(golem.square().map().path()).isEqualTo(first);

    wizard.actor().type("cast summon golem");
    wizard.actor().goTo(second);
    stage.tick(30);
    assertThat(golem.isDestroyed()).isTrue();
    assertThat(wizard.onMap(thing -> thing.type() == ObjectType.GOLEM)).isEmpty();
  }

  @Test
  void anAnimatedWeaponFallsWhenItsMasterLeaves(Stage stage) {
    var wizard = Wizard.inHall(stage, 50);
    var map = wizard.actor().map();
    var dagger = wizard.actor().give("dagger");
    wizard.actor().player().setMarked(dagger);
    wizard.invoke("animate weapon");
    assertThat(wizard.actor().carried("dagger")).isZero();
    wizard.actor().player().leave(Player.Parting.SHUTDOWN);
    stage.tick(2);
    assertThat(map.squares())
        .filteredOn(square -> square.find(ObjectType.WEAPON) != null)
        .hasSize(1);
  }

  @Test
  void aSummoningWithNoRoomIsFree(Stage stage) {
    var wizard =
        Wizard.of(stage, stage.map("@x").put('x', "flagstone", "move_block all").enter(), 10);
    assertThat(wizard.invoke("summon pet monster")).contains("no room");
    assertThat(wizard.manaSpent()).isZero();
  }

  @Test
  void aSummonerMayAskForALesserPet(Stage stage) {
    var wizard = Wizard.inHall(stage, 30);
    wizard.invoke("summon pet monster", "of bat");
    assertThat(Pets.of(wizard.body())).extracting(GameObject::name).containsExactly("bat", "bat");
  }
}

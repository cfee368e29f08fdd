package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.Test;

@Bundled
@Staged
class JourneysTest {
  private static Wizard restart(Wizard wizard) {
    Stage stage = wizard.stage();
    stage.core().checkpoints.take();
    stage.crash();
    return new Wizard(stage, stage.resume("Ada"));
  }

  @Test
  void recallLeavesUnpaidGoodsInTheShop(Stage stage) {
    var wizard =
        Wizard.of(
            stage,
            stage
                .map("@s")
                .put('@', "shop_floor", "no_magic 0", "damned 0")
                .put('s', "shop_floor")
                .enter(),
            30);
    var shop = wizard.actor().square();
    wizard.actor().player().setBed(Destination.entranceOf("/stage/lobby"));
    wizard.actor().give("ruby", "unpaid 1");
    wizard.invoke("word of recall");
    stage.runUntil(() -> wizard.actor().map() != shop.map());
    assertThat(wizard.actor().carried("ruby")).isZero();
    assertThat(shop.find(ObjectType.GEM).is(Flag.UNPAID)).isTrue();
  }

  @Test
  void recallGoesOnAfterARestart(Stage stage) {
    String home = stage.map("@").save();
    var wizard = Wizard.inHall(stage, 30);
    wizard.actor().player().setBed(Destination.entranceOf(home));
    wizard.invoke("word of recall");
    var again = restart(wizard);
    assertThat(stage.runUntil(() -> again.actor().map().path().equals(home))).isBetween(20, 45);
  }

  @Test
  void recallToAMapThatIsGoneLeavesThePlayerBe(Stage stage) {
    var wizard = Wizard.inHall(stage, 30);
    var start = wizard.actor().square();
    wizard.actor().player().setBed(Destination.entranceOf("/nowhere"));
    wizard.invoke("word of recall");
    stage.runUntil(() -> wizard.actor().heard().contains("your bed is gone"));
    assertThat(wizard.actor().square()).isSameAs(start);
  }

  @Test
  void aPortalLeadsBothWaysAndANewPairClosesTheOld(Stage stage) {
    String cave = stage.map("@..").save();
    var wizard = Wizard.inHall(stage, 30);
    var actor = wizard.actor();
    var town = actor.square();
    wizard.invoke("town portal");
    actor.goTo(cave);
    var far = actor.square();
    wizard.invoke("town portal");
    actor.apply("portal");
    assertThat(actor.square()).isSameAs(town);
    actor.apply("portal");
    assertThat(actor.square()).isSameAs(far);

    actor.walk(Direction.EAST);
    wizard.invoke("town portal");
    actor.walk(Direction.EAST);
    wizard.invoke("town portal");
    assertThat(town.find(ObjectType.EXIT)).isNull();
    assertThat(wizard.onMap("town_portal_magic"))
        .extracting(portal -> portal.square().x())
        .containsExactly(1, 2);
  }

  @Test
  void anAnchorOnAMapThatARestartHasResetFailsAndCanBeSetAgain(Stage stage) {
    String cave = stage.map("@..").save();
    var wizard = Wizard.inHall(stage, 30);
    wizard.invoke("town portal");
    wizard.actor().goTo(cave);
    var again = restart(wizard).refill();
    assertThat(again.invoke("town portal")).contains("The portal fails");
    assertThat(again.onMap("town_portal_magic")).isEmpty();
    assertThat(again.invoke("town portal")).contains("One end of the portal will be here");
  }

  @Test
  void aDimensionDoorPassesBarsButNotWallsOrDeadGround(Stage stage) {
    var wizard =
        Wizard.of(
            stage,
            stage
                .map("@b..n.\n......\nw.....\n......")
                .put('b', "flagstone", "move_block all")
                .put('n', "flagstone", "no_magic 1")
                .put('w', "flagstone", "move_block all", "blocksview 1")
                .enter(),
            50);
    var start = wizard.actor().square();
    assertThat(wizard.invoke("dimension door", "5")).contains("cannot jump that far");
    wizard.invoke("dimension door");
    assertThat(wizard.actor().square()).isSameAs(start.relative(3, 0));
    stage.core().movement.move(wizard.body(), start, wizard.body());
    wizard.actor().player().setFacing(Direction.SOUTH);
    wizard.invoke("dimension door");
    assertThat(wizard.actor().square()).isSameAs(start.relative(0, 1));
  }
}

package org.crosswind.game.masters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.characters.Entrance;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.junit.jupiter.api.Test;

@Staged
class PowersOverPlayersTest {
  @Test
  void aHiddenMasterSeemsToHaveLeft(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();

    ada.type("dmhide");
    stage.tick(200);
    assertThat(bea.heard()).endsWith("Ada has left the game.");
    assertThat(bea.type("who") + bea.type("tell Ada hi") + bea.type("hug Ada"))
        .doesNotContain("Ada");
    assertThat(ada.body().isInvisible()).isTrue();

    ada.type("nodm");
    assertThat(bea.heard()).endsWith("Ada joins the game.");
    assertThat(ada.body().isInvisible()).isFalse();
  }

  @Test
  void aMasterWhoLeavesHiddenComesBackVisible(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    ada.type("hide");
    ada.type("quit");

    assertThat(stage.resume("Ada").body().isInvisible()).isFalse();
  }

  @Test
  void invisibilityWearsOff(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();

    ada.type("invisible");

    assertThat(stage.runUntil(() -> !ada.body().isInvisible())).isBetween(90, 200);
  }

  @Test
  void wizpassCanBeTurnedOff(Stage stage) {
    var ada = stage.map("@#").enter().dungeonMaster();

    ada.type("wizpass");
    assertThat(ada.walk(Direction.EAST)).isFalse();
    ada.type("wizpass on");
    assertThat(ada.walk(Direction.EAST)).isTrue();
  }

  @Test
  void aMuzzleOutlastsAKick(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();
    var events = new ArrayList<Object>();
    stage.core().events.on(KickCommand.Kicked.class, events::add);
    stage.core().events.on(ToggleShoutCommand.Muzzled.class, events::add);

    ada.type("toggle_shout Bea");
    ada.type("kick Bea");

    assertThat(events)
        .containsExactly(
            new ToggleShoutCommand.Muzzled(bea.player(), ada.player()),
            new KickCommand.Kicked(bea.player(), ada.player()));
    assertThat(bea.player().isGone()).isTrue();
    assertThat(stage.resume("Bea").type("chat hi")).contains("forbidden");
    assertThat(ada.type("kick")).isEqualTo("Say which player.");
  }

  @Test
  void aBanishmentOutlastsARestartUntilItIsLifted(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    stage.await(
        stage
            .game()
            .characters
            .entrance
            .createInAccount(
                "Bea", "Bea", stage.design("human_player", "warrior_class"), "127.0.0.2"));
    ada.type("banish Bea");
    stage.crash();
    Entrance entrance = stage.game().characters.entrance;

    assertThatThrownBy(() -> stage.await(entrance.resumeInAccount("Bea", "Bea", "127.0.0.2")))
        .hasMessageContaining("banned");
    ada = stage.resume("Ada").dungeonMaster();
    assertThat(ada.type("unbanish")).isEqualTo("127.0.0.2: Bea, by Ada");
    ada.type("unbanish 127.0.0.2");
    assertThat(stage.await(entrance.resumeInAccount("Bea", "Bea", "127.0.0.2")).name())
        .isEqualTo("Bea");
    assertThat(stage.store().read("banished/").join()).isEmpty();
  }

  @Test
  void aFrozenPlayerWaits(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();

    ada.type("freeze 50 Bea");
    long start = stage.core().clock.ticks();
    bea.walk(Direction.EAST);

    assertThat(stage.core().clock.ticks() - start).isBetween(48L, 52L);
  }

  @Test
  void arrestUsesTheJailOfAnEnclosingRegion(Stage stage) {
    stage.mapFile(
        "/regions.reg", "region vale\njail /cells 1 0\nend\nregion farm\nparent vale\nend\n");
    stage.map("...").at("/cells").save();
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();
    assertThat(ada.type("arrest Bea")).contains("no jail");
    bea.goTo(stage.map("@").header("region farm").save());

    ada.type("arrest Bea");

    assertThat(Destination.of(bea.square()))
        .isEqualTo(new Destination("/cells", 1, 0))
        .isEqualTo(bea.player().bed());
  }

  @Test
  void summonTeleportAndFollowCrossMaps(Stage stage) {
    var ada = stage.map("@..").enter().dungeonMaster();
    var bea = stage.newPlayer();
    GameMap home = ada.map();

    ada.type("summon Bea");
    assertThat(bea.map()).isSameAs(home);
    bea.goTo("/stage/lobby");
    ada.type("teleport Bea");
    assertThat(ada.map()).isSameAs(bea.map());

    ada.type("follow Bea");
    bea.goTo(home.path());
    stage.tick(2);
    assertThat(ada.map()).isSameAs(home);
    ada.type("follow");
    bea.goTo("/stage/lobby");
    stage.tick(2);
    assertThat(ada.map()).isSameAs(home);
  }

  @Test
  void abilSetsAStatisticWithinItsRange(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();

    ada.type("abil Ada pow 22");

    assertThat(ada.type("abil Ada pow 500")).contains("must be from 1");
    assertThat(ada.type("stats Ada")).contains("Pow 22 (22)");
  }

  @Test
  void playersListsTheSavedCharacters(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    stage.newPlayer().type("quit");

    assertThat(ada.type("players"))
        .isEqualTo("Characters: 2\nada, playing\nbea, left 1970-01-01T00:00:00Z");
  }

  @Test
  void aShutdownWarnsAndComesDueUnlessCancelled(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    ServerControls controls = stage.game().characters.controls;
    ada.type("shutdown 1");
    ada.type("shutdown cancel");
    stage.passRealTime(Duration.ofMinutes(2));
    assertThat(controls.isShutdownDue()).isFalse();

    ada.type("shutdown 10");
    stage.passRealTime(Duration.ofSeconds(545));
    stage.tick(5);
    assertThat(ada.heard()).endsWith("in 10 minutes.\nThe server shuts down in 60 seconds.");
    assertThat(controls.isShutdownDue()).isFalse();
    stage.passRealTime(Duration.ofSeconds(55));
    assertThat(controls.isShutdownDue()).isTrue();
  }

  @Test
  void theServerCanBeInspectedAndTuned(Stage stage) {
    stage.config("settings", "min_name 2\n");
    var ada = stage.newPlayer().dungeonMaster();
    ServerControls controls = stage.game().characters.controls;
    controls.addPlugin("Puppets 1.0");

    List.of("server_speed 60000", "server_speed 0", "debug 2", "mon_aggr").forEach(ada::type);

    assertThat(controls.tickPeriod()).isEqualTo(Duration.ofMillis(60));
    assertThat(stage.core().commands.isTracing()).isTrue();
    assertThat(ada.body().is(Flag.UNAGGRESSIVE)).isTrue();
    assertThat(ada.type("settings min_name")).isEqualTo("min_name 2");
    assertThat(ada.type("pluglist")).isEqualTo("Puppets 1.0");
  }
}

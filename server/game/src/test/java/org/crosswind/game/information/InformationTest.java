package org.crosswind.game.information;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class InformationTest {
  @Test
  void placesGoByTheNearestRegionWithAName(Stage stage) {
    stage.mapFile(
        "/regions.reg",
        "region vale\nlongname the Vale\nmsg\nIt is green.\nendmsg\nend\nregion farm\nparent vale\nend\n");
    var ada =
        stage.map("@").at("/barn").header("name Barn", "region farm", Sketch.msg("By Ada")).enter();
    stage.newPlayer();

    assertThat(ada.type("whereami")).isEqualTo("You are in the Vale.\nIt is green.");
    assertThat(ada.type("mapinfo")).isEqualTo("Barn (/barn), in the Vale\nBy Ada");
    assertThat(ada.type("whereabouts")).isEqualTo("1 in the Vale\n1 in uncharted lands");
    assertThat(ada.type("who vale")).contains("Ada").doesNotContain("Bea");
  }

  @Test
  void mapsTellsWhenEachResets(Stage stage) {
    stage.map("@").at("/farm/vault").header("unique 1").load();
    var ada = stage.map("@").at("/farm/barn").header("reset_timeout 1830").enter();

    assertThat(ada.type("maps farm"))
        .endsWith("[fixed] 0:31 /farm/barn (occupied)\n[fixed] kept /farm/vault");
    assertThat(ada.type("maps cave, VAULT")).contains("/farm/vault").doesNotContain("barn");
  }

  @Test
  void timeFollowsTheCalendar(Stage stage) {
    var ada = stage.newPlayer();
    stage.core().clock.set(((35 * 20 + 8) * 28 + 27) * 1500L + 750);

    assertThat(ada.type("time"))
        .isEqualTo(
            "It is 27:30 on the Day of the Bull, day 9 of the Month of Valriel, in the Season of Growth of the year 2.");
  }

  @Test
  void aTitleAndBeingAwayShowInWho(Stage stage) {
    var ada = stage.newPlayer();
    ada.type("title the [b]Bold");
    ada.type("afk");
    assertThat(ada.type("who")).contains("Ada the (b)Bold (away)");

    assertThat(ada.type("title " + "x".repeat(48))).contains("at most 47");
    assertThat(ada.type("title clear")).isEqualTo("You are Ada the human.");
  }

  @ParameterizedTest
  @CsvSource({"ne, NORTHEAST", "West, WEST", "1, NORTH", "sw, SOUTHWEST", "9, SOUTH"})
  void faceTurnsWithoutAStep(String word, Direction facing, Stage stage) {
    var ada = stage.newPlayer();
    Square before = ada.square();

    ada.type("face " + word);

    assertThat(ada.player().facing()).isEqualTo(facing);
    assertThat(ada.square()).isSameAs(before);
  }

  @Test
  void soundSilencesSteps(Stage stage) {
    var ada = stage.newPlayer();
    ada.player().setHearsSounds(true);
    ada.type("sound");
    ada.walk(Direction.EAST);
    assertThat(ada.notices()).noneMatch(Notice.Sound.class::isInstance);

    ada.type("sound on");
    ada.walk(Direction.WEST);
    assertThat(ada.notices()).anyMatch(Notice.Sound.class::isInstance);
  }

  @Test
  void printlosShowsWhatAWallHides(Stage stage) {
    var ada = stage.map("..#..\n.@#..\n..#..").enter();

    assertThat(ada.type("printlos").lines().toList().get(12).substring("[fixed]".length() + 11))
        .startsWith("000##");
  }

  @Test
  void noticesAndVersionAreShown(Stage stage) {
    stage
        .config("motd", "# hidden\nGood day\n")
        .config("rules", "Be kind\n")
        .config("news", "Rain\n");
    var ada = stage.newPlayer();

    assertThat(Stream.of("motd", "rules", "news").map(ada::type))
        .containsExactly("Good day", "Be kind", "Rain");
    assertThat(ada.type("version")).startsWith("Crosswind");
    assertThat(ada.type("language fr")).contains("only English");
  }

  @Test
  void passwdNeedsTheOldPasswordAndTheNewOneTwice(Stage stage) {
    Accounts accounts = stage.game().characters.accounts;
    stage.await(accounts.create("Ada", "old", "127.0.0.1"));
    var ada = stage.newPlayer();

    for (List<String> answers :
        List.of(List.of("bad", "new", "new"), List.of("old", "new", "now"), List.of(""))) {
      ada.type("passwd");
      answers.forEach(ada::reply);
      stage.await(accounts.logIn("Ada", "old", "127.0.0.1"));
    }
    ada.type("passwd");
    List.of("old", "new", "new").forEach(ada::reply);

    assertThat(ada.heard())
        .containsSubsequence("do not match", "The two differ", "as it was", "is changed");
    stage.await(accounts.logIn("Ada", "new", "127.0.0.1"));
  }

  @Test
  void eachItemOfNewsIsAMessageUnderItsHeading(Stage stage) {
    stage.config("news", "\n%Rain\n100% wet\n# hidden\n%Sun\nDry\n");

    assertThat(stage.newPlayer().type("news")).isEqualTo("Rain:\n100% wet\nSun:\nDry");
    assertThat(News.items("Hello\n%Rain\nWet\n")).containsExactly("Hello", "Rain:\nWet");
  }

  @Test
  void whoCountsAndMarksEachKindOfPlayer(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer().dungeonMaster();
    ada.type("peaceful");
    bea.type("afk");
    ada.player().setBot(true);

    assertThat(ada.type("who"))
        .contains("2 (dungeon masters 1, away 1, bots 1)", "Ada the human (hostile) (bot) in");
  }

  @Test
  void aConfusedPlayerDoesNotAlwaysFaceTheWayAsked(Stage stage) {
    var ada = stage.newPlayer();
    var facings = new HashSet<Direction>();
    ada.body().set(Flag.CONFUSED, true);

    for (int i = 0; i < 20; i++) {
      ada.type("face north");
      facings.add(ada.player().facing());
    }

    assertThat(facings).contains(Direction.NORTH).hasSizeGreaterThan(1);
  }
}

package org.crosswind.game.talk;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

@Staged
class TalkTest {
  @Test
  void theListenLevelDropsChatAndThenShoutsAndThenTells(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();
    var heard = new ArrayList<String>();

    for (int level : List.of(10, 9, 1, 0)) {
      bea.type("listen " + level);
      int before = bea.heard().length();
      List.of("chat a", "shout b", "tell bea c", "dmtell bea d").forEach(ada::type);
      heard.add(bea.heard().substring(before).replaceAll("\n.*: ", ""));
    }

    assertThat(heard).containsExactly("abcd", "bcd", "cd", "d");
  }

  @Test
  void aReplyGoesToWhoeverToldYouLast(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    assertThat(bea.type("reply what")).contains("Nobody has told you");

    ada.type("tell b hello");
    bea.type("reply [b]hi");
    assertThat(ada.heard()).endsWith("Bea tells you: (b)hi");

    ada.type("quit");
    assertThat(bea.type("reply wait")).isEqualTo("Ada is no longer playing.");
  }

  @Test
  void scriptsHearOfShoutsChatAndTells(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    var events = new ArrayList<Object>();
    stage.core().events.on(ShoutCommand.Shouted.class, events::add);
    stage.core().events.on(Tells.Told.class, events::add);

    List.of("shout a", "chat b", "tell Bea c").forEach(ada::type);

    assertThat(events)
        .containsExactly(
            new ShoutCommand.Shouted(ada.player(), "a", 1),
            new ShoutCommand.Shouted(ada.player(), "b", 9),
            new Tells.Told(ada.player(), bea.player(), "c"));
  }

  @Test
  void anEmoteReadsRightToEachWitnessOnTheMap(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    var cyd = stage.newPlayer();
    var far = stage.map("@").enter();

    assertThat(ada.type("frown bea")).isEqualTo("You knit your brows at Bea.");
    assertThat(bea.heard()).endsWith("Ada knits their brows at you.");
    assertThat(cyd.heard()).endsWith("Ada knits their brows at Bea.");
    assertThat(ada.type("hug ada")).isEqualTo("You wrap yourself in a hug.");
    assertThat(ada.type("hug dot")).isEqualTo("Dot is not here.");
    assertThat(ada.type("me hums")).isEqualTo("Ada hums");
    assertThat(far.heard()).doesNotContain("Ada");
  }

  @Test
  void everyEmoteIsAWholeSentence(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();

    assertThat(Emote.all())
        .hasSize(54)
        .allSatisfy(
            emote -> {
              assertThat(ada.type(emote.name())).matches("You [a-z ,]+\\.");
              assertThat(ada.type(emote.name() + " Bea")).contains("Bea");
              assertThat(Iterables.getLast(bea.heard().lines().toList()))
                  .matches("Ada [a-z]+s [a-z ,]+\\.");
            });
  }

  @Test
  void aCoinFallsBothWays(Stage stage) {
    var ada = stage.newPlayer();

    assertThat(Stream.generate(() -> ada.type("cointoss")).limit(20).distinct())
        .containsExactlyInAnyOrder("You toss a coin: heads.", "You toss a coin: tails.");
  }

  @Test
  void orcknuckleNeedsFourDiceAndInTimeLosesOne(Stage stage) {
    var ada = stage.newPlayer();
    ada.give("prop", "name dice", "nrof 4");

    List<String> games = Stream.generate(() -> ada.type("orcknuckle")).limit(200).toList();

    assertThat(games.get(0)).matches("You throw (\\w+, ){3}\\w+\\.");
    assertThat(games).noneMatch(game -> game.contains("orc,")).endsWith("Orcknuckle takes 4 dice.");
    assertThat(ada.carried("dice")).isEqualTo(3);
  }

  @Test
  void aHiddenDungeonMasterGetsATellWithoutTheSpeakerKnowing(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    bea.type("dmhide");

    assertThat(ada.type("tell Bea help")).isEqualTo(ada.type("tell Nobody help"));
    assertThat(bea.heard()).endsWith("Ada tells you: help");
  }
}

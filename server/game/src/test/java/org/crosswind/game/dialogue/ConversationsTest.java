package org.crosswind.game.dialogue;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.players.Tone;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.Test;

@Staged
class ConversationsTest {
  private static final String TALK =
      Sketch.msg(
          """
      Not part of the talk.
      @match key|door
      It is under the mat.
      Wipe your feet.
      @reply thanks Thank you kindly.
      @question mat Which mat?
      @match mat
      The red one.
      @match *
      Ask about the key.""");

  private static Sketch withPorter(Stage stage, String drawing) {
    return stage.map(drawing).put('P', "prop", "name porter", TALK);
  }

  @Test
  void theFirstBlockThatMatchesAnswersAndOffersReplies(Stage stage) {
    var hero = withPorter(stage, "@.P").enter();

    assertThat(hero.type("say Where is the key?").lines())
        .containsExactly(
            "You say: Where is the key?",
            "porter says: It is under the mat.",
            "Wipe your feet.",
            "Replies:",
            "- mat: Which mat?",
            "- thanks: Thank you kindly.");
    assertThat(hero.type("say hello")).endsWith("porter says: Ask about the key.");
  }

  @Test
  void takingUpAnOfferRewordsWhatWasSaid(Stage stage) {
    var hero = withPorter(stage, "@P").enter();

    assertThat(hero.type("say mat")).isEqualTo("You ask: Which mat?\nporter says: The red one.");
  }

  @Test
  void whatAHookWritesComesBeforeTheWordsWhichItMayStillChange(Stage stage) {
    var hero = withPorter(stage, "@P").enter();
    stage
        .core()
        .events
        .on(
            Conversations.Addressed.class,
            heard -> {
              if (heard.listener().name().equals("porter")) {
                hero.player().tell(Tone.INFO, "A bell rings.");
              }
            });

    assertThat(hero.type("say mat")).startsWith("A bell rings.\nYou ask: Which mat?");
  }

  @Test
  void wordsCarryTwoSquares(Stage stage) {
    var hero = withPorter(stage, "@..P").enter();

    assertThat(hero.type("say key")).doesNotContain("porter");
    assertThat(hero.walk(Direction.EAST, 1).type("say key")).contains("porter says");
  }

  @Test
  void bystandersHearTheAnswerButNotTheOffers(Stage stage) {
    var hero = withPorter(stage, "@P.\n...").enter();
    var other = stage.newPlayer().goTo(hero.map().path());

    hero.type("say key");

    assertThat(other.heard()).contains("under the mat").doesNotContain("Replies");
  }

  @Test
  void wordsCrossASeam(Stage stage) {
    withPorter(stage, "P.").at("/east").header("tile_path_4 /west").save();
    var hero = stage.map(".@").at("/west").header("tile_path_2 /east").enter();

    assertThat(hero.type("say key")).contains("under the mat");
  }

  @Test
  void aListenerThatStopsTheEventAnswersInstead(Stage stage) {
    var hero = withPorter(stage, "@P").enter();
    stage
        .core()
        .events
        .on(
            Conversations.Addressed.class,
            heard -> {
              if (heard.listener().name().equals("porter")) {
                heard.exchange().answer(heard.listener(), "No comment.");
                heard.stop();
              }
            });

    assertThat(hero.type("say key")).endsWith("porter says: No comment.").doesNotContain("mat");
  }

  @Test
  void onlyFiveOfACrowdAnswer(Stage stage) {
    var hero = withPorter(stage, "PPP\nP@P\nPPP").enter();

    assertThat(hero.type("say hello").lines().filter(line -> line.startsWith("porter"))).hasSize(5);
  }
}

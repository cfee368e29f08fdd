package org.crosswind.game.parties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class PartiesTest {
  private static String partyOf(Actor actor) {
    return actor.player().sheet().text("party", "none");
  }

  @Test
  void membersTalkAmongThemselves(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    var cyd = stage.newPlayer();
    ada.type("party form Owls");
    bea.type("party join owls");

    ada.type("gsay hoot");

    assertThat(partyOf(bea)).isEqualTo("Owls");
    assertThat(bea.heard()).endsWith("<Owls> Ada says: hoot");
    assertThat(cyd.heard()).doesNotContain("hoot");
    assertThat(bea.type("party who"))
        .startsWith("In the party Owls: 2 ")
        .hasLineCount(3)
        .doesNotContain("Cyd");
    assertThat(cyd.type("party form OWLS")).contains("already");
    assertThat(cyd.type("gsay hi")).contains("not in a party");
  }

  @Test
  void aPartyPassesToItsOldestMemberAndEndsWithItsLast(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    ada.type("party form Owls");
    bea.type("party join Owls");

    ada.type("party leave");
    assertThat(partyOf(ada)).isEqualTo("none");
    assertThat(ada.type("party list")).isEqualTo("Owls: 1 led by Bea");
    bea.type("party form Larks");
    assertThat(ada.type("party list")).isEqualTo("Larks: 1 led by Bea");
  }

  @Test
  void aPasswordKeepsStrangersOut(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    ada.type("party form Owls");
    ada.type("party passwd mouse");

    bea.type("party join Owls");
    assertThat(bea.reply("vole")).contains("not the party's password");
    assertThat(partyOf(bea)).isEqualTo("none");
    bea.type("party join Owls");
    bea.reply("mouse");
    assertThat(partyOf(bea)).isEqualTo("Owls");
  }

  @ParameterizedTest
  @CsvSource({
    "no, party, none",
    "if_exists, party, Owls",
    "if_exists, party leave, none",
    "always, party leave, Owls",
    "always, party passwd new, none"
  })
  void rejoiningGoesByTheWishAndThePassword(
      String wish, String meanwhile, String party, Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    ada.type("party form Owls");
    bea.type("party join Owls");
    bea.type("party_rejoin " + wish);
    bea.type("quit");

    ada.type(meanwhile);

    assertThat(partyOf(stage.resume("Bea"))).isEqualTo(party);
  }

  @Test
  void aChangeIsASuccessToItsMakerAndPartyTalkToTheOthers(Stage stage) {
    var ada = stage.newPlayer();
    var bea = stage.newPlayer();
    ada.type("party form Owls");

    for (String line : List.of("party join Owls", "party passwd mouse", "party leave")) {
      assertThat(Tones.during(ada, () -> assertThat(Tones.of(bea, line)).isEqualTo("0/10/12")))
          .isEqualTo("1/15/6");
    }
  }

  @Test
  void aPartyListsItsLatestKillsAndCountsThemAll(Stage stage) {
    var ada = stage.map("@.").enter();
    ada.type("party form Owls");

    for (int i = 0; i <= KillLog.LENGTH; i++) {
      GameObject rat = stage.create("prop", "name rat" + i, "alive 1", "level 1", "exp 10");
      ada.map().square(1, 0).addApart(rat);
      stage.game().combat.deaths.slay(rat, ada.body());
    }

    assertThat(ada.type("party kills"))
        .startsWith("rat1, by Ada, for 10")
        .endsWith("Kills in all: 21, for 210 experience.");
  }
}

package org.crosswind.game.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Staged
class GuessesTest {
  private static final String HERE = "127.0.0.1";
  private static final String NONE_LEFT = "Too many logins or passwords";

  private Stage stage;
  private Accounts accounts;
  private Actor ada;

  @BeforeEach
  void setUp(Stage given) {
    stage =
        given
            .config("settings", "account_trusted_host 192.0.2.1\n")
            .config("dm_file", "*:sesame:*\n");
    accounts = stage.game().characters.accounts;
    stage.await(accounts.create("Ada", "sesame", HERE));
    ada = stage.newPlayer();
    Actor bea = stage.newPlayer();
    bea.type("party form Owls");
    bea.type("party passwd sesame");
  }

  private String outcome(Supplier<CompletableFuture<?>> attempt) {
    try {
      stage.await(attempt.get());
      return "";
    } catch (Refusal refusal) {
      return refusal.reason();
    }
  }

  /** Gives the password in one of the places that ask for it, and returns the answer. */
  private String give(String place, String password) {
    return switch (place) {
      case "accountlogin" -> outcome(() -> accounts.logIn("Ada", password, HERE));
      case "accountpw" -> outcome(() -> accounts.changePassword("Ada", password, "sesame", HERE));
      case "accountaddplayer" -> outcome(() -> accounts.adopt("Ada", "Ada", password, false, HERE));
      case "addme" -> outcome(() -> accounts.checkCharacterPassword("Ada", password, HERE));
      case "passwd" -> {
        ada.type("passwd");
        ada.reply(password);
        ada.reply("sesame");
        yield ada.reply("sesame");
      }
      case "party" -> {
        ada.type("party leave");
        ada.type("party join Owls");
        yield ada.reply(password);
      }
      default -> {
        ada.type("nodm");
        yield ada.type(place + " " + password);
      }
    };
  }

  static List<String> places() {
    return List.of(
        "accountlogin",
        "accountpw",
        "accountaddplayer",
        "addme",
        "passwd",
        "party",
        "dm",
        "dmhide");
  }

  @ParameterizedTest
  @MethodSource("places")
  void wrongPasswordsInOnePlaceUseUpTheGuessesOfAll(String place) {
    for (int guess = 0; guess < 10; guess++) {
      assertThat(give(place, "sesame")).doesNotContain(NONE_LEFT);
      assertThat(give(place, "barley")).isNotEmpty().doesNotContain(NONE_LEFT);
    }

    assertThat(places()).allSatisfy(other -> assertThat(give(other, "sesame")).contains(NONE_LEFT));
    assertThat(ada.player().isDungeonMaster()).isFalse();
    stage.passRealTime(Duration.ofSeconds(15));
    assertThat(places())
        .allSatisfy(other -> assertThat(give(other, "sesame")).doesNotContain(NONE_LEFT));
  }

  @Test
  void rightPasswordsAreLimitedToo() {
    IntStream.range(0, 200).forEach(i -> assertThat(give("accountlogin", "sesame")).isEmpty());

    assertThat(give("accountlogin", "sesame"))
        .isEqualTo("Your address has logged in too often. Try again in 1 seconds.");
  }

  @Test
  void onlySoManyPasswordsWaitToBeChecked() {
    for (int i = 0; i < Accounts.MAX_WAITING_HASHES; i++) {
      var unused = accounts.logIn("Ada", "sesame", "10.0." + i / 250 + "." + i % 250);
    }

    assertThat(give("accountlogin", "sesame")).contains("too many passwords to check");
    stage.tick();
    assertThat(give("accountlogin", "sesame")).isEmpty();
  }

  @Test
  void onlyCharactersThatWereMadeCountAgainstAnAddress() {
    Supplier<CompletableFuture<?>> refused =
        () ->
            accounts.countNewCharacter(
                HERE, () -> stage.game().characters.entrance.checkName("Ada"));
    Supplier<CompletableFuture<?>> made =
        () ->
            accounts.countNewCharacter(
                HERE, () -> stage.game().characters.entrance.checkName("Zed"));

    for (int i = 0; i < 100; i++) {
      assertThat(outcome(refused)).contains("already");
      assertThat(outcome(made)).isEmpty();
    }

    assertThat(outcome(made)).startsWith("Too many characters");
  }
}

package org.crosswind.game.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.crosswind.game.engine.Refusal;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class AccountsTest {
  private static final String HERE = "127.0.0.1";

  private static Accounts accounts(Stage stage) {
    return stage.game().characters.accounts;
  }

  @Test
  void onlyTheRightPasswordLogsInAndItIsKeptAsArgon2id(Stage stage) {
    stage.await(accounts(stage).create("Ada", "sesame", HERE));
    stage.await(accounts(stage).changePassword("ada", "sesame", "barley", HERE));

    stage.await(accounts(stage).logIn("ADA", "barley", HERE));
    assertThatThrownBy(() -> stage.await(accounts(stage).logIn("Ada", "sesame", HERE)))
        .hasMessage("That name and password do not match.");
    assertThatThrownBy(() -> stage.await(accounts(stage).logIn("Nobody", "", HERE)))
        .hasMessage("That name and password do not match.");
    assertThat(stage.await(stage.store().read("account/ada/")).get("password"))
        .startsWith("$argon2id$v=19$")
        .doesNotContain("barley");
  }

  @Test
  void aNameIsReservedBeforeItIsSaved(Stage stage) {
    var first = accounts(stage).create("Ada", "sesame", HERE);

    assertThatThrownBy(() -> stage.await(accounts(stage).create("ada", "barley", HERE)))
        .hasMessageContaining("already");
    stage.await(first);
    assertThatThrownBy(() -> stage.await(accounts(stage).create("ADA", "barley", HERE)))
        .hasMessageContaining("already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a/character/b", "../x", "two\nlines", " lead", "[b]old"})
  void aNameThatCouldBeMistakenForSomethingElseIsRefused(String name, Stage stage) {
    assertThatThrownBy(() -> stage.await(accounts(stage).create(name, "sesame", HERE)))
        .isInstanceOf(Refusal.class);
    assertThatThrownBy(() -> stage.await(stage.game().characters.entrance.checkName(name)))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void theOperatorCanBanAndCloseRegistration(Stage stage) {
    stage.config("settings", "account_block_create true\n").config("ban_file", "Mallet@*\n");

    assertThatThrownBy(() -> stage.await(accounts(stage).create("Ada", "sesame", "10.0.0.1")))
        .hasMessageContaining("operator");
    assertThatThrownBy(() -> stage.await(accounts(stage).create("Mallet", "sesame", HERE)))
        .hasMessageContaining("banned");
    stage.await(accounts(stage).create("Ada", "sesame", HERE));
  }

  @Test
  void aCharacterMovesBetweenAccountsOnlyWithItsPasswordAndByForce(Stage stage) {
    stage.await(accounts(stage).create("Other", "other", HERE));
    stage.await(accounts(stage).create("Ada", "sesame", HERE));
    stage.newPlayer().type("quit");

    assertThatThrownBy(
            () -> stage.await(accounts(stage).adopt("Other", "Ada", "guess", true, HERE)))
        .isInstanceOf(Refusal.class);
    assertThat(stage.await(accounts(stage).adopt("Other", "Ada", "sesame", false, HERE))).isFalse();
    assertThat(stage.await(accounts(stage).adopt("Other", "Ada", "sesame", true, HERE))).isTrue();
    assertThat(stage.await(accounts(stage).characters("Ada"))).isEmpty();
    assertThat(stage.await(accounts(stage).characters("Other"))).containsExactly("ada");
  }
}

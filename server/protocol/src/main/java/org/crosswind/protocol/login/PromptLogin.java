package org.crosswind.protocol.login;

import java.util.function.Consumer;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.wiring.CharactersWiring;
import org.crosswind.protocol.view.Client;

/**
 * Login method 0: the server asks for a character's name and password, and offers to make it if it
 * is new.
 */
final class PromptLogin {
  private final CharactersWiring characters;
  private final Client client;
  private final LoginSteps attempts;
  private final Consumer<Player> entered;

  PromptLogin(
      CharactersWiring characters, Client client, LoginSteps attempts, Consumer<Player> entered) {
    this.characters = characters;
    this.client = client;
    this.attempts = attempts;
    this.entered = entered;
  }

  /** Old clients and bots recognise these three prompts by their wording. */
  void begin() {
    ask(
        Notice.Answer.LINE,
        "What is your name?\n:",
        name ->
            ask(
                Notice.Answer.SECRET,
                "What is your password?\n:",
                password -> identify(name.strip(), password)));
  }

  private void identify(String name, String password) {
    attempts.run(
        () -> characters.records.exists(name),
        exists -> {
          if (exists) {
            attempts.run(
                () -> characters.entrance.resumeWithPassword(password, name, client.address()),
                entered,
                this::retry);
          } else {
            ask(
                Notice.Answer.SECRET,
                "Please type your password again.\n:",
                again -> create(name, password, again));
          }
        },
        this::retry);
  }

  private void create(String name, String password, String again) {
    if (!again.equals(password)) {
      retry("The two passwords differ.");
      return;
    }
    CreationDialogue.begin(
        characters.origins,
        client.notices(),
        design ->
            attempts.run(
                () ->
                    characters.entrance.createWithPassword(
                        password, name, design, client.address()),
                entered,
                this::retry),
        this::begin);
  }

  private void retry(String reason) {
    client.notices().send(Tone.LOGIN.of(reason));
    begin();
  }

  private void ask(Notice.Answer form, String question, Consumer<String> answered) {
    client.notices().send(new Notice.Question(form, question, answered));
  }
}

package org.crosswind.protocol.login;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.game.characters.CharacterRecords;
import org.crosswind.game.characters.Design;
import org.crosswind.game.engine.LogLimit;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.information.News;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.wiring.CharactersWiring;
import org.crosswind.protocol.view.Client;
import org.crosswind.protocol.view.ClientOptions;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Request;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Takes one connection from its first packet to a player in the game, and back when that player
 * leaves.
 */
public final class Login {
  private static final int NAME = 1;
  private static final int CLASS = 2;
  private static final int RACE = 3;
  private static final int LEVEL = 4;
  private static final int FACE = 5;
  private static final int MAP = 7;
  private static final int FACE_NUMBER = 8;

  private final CharactersWiring characters;
  private final Config config;
  private final Client client;
  private final Consumer<Player> entered;
  private final LoginSteps attempts;
  private @Nullable String account;
  private boolean announced;

  public Login(
      CharactersWiring characters,
      Config config,
      Mailbox mailbox,
      Client client,
      Consumer<Player> entered) {
    this(
        characters,
        config,
        mailbox,
        client,
        entered,
        new LogLimit(LoggerFactory.getLogger(Login.class)));
  }

  /**
   * @param logLimit on failures that are the server's fault, shared by all connections
   */
  public Login(
      CharactersWiring characters,
      Config config,
      Mailbox mailbox,
      Client client,
      Consumer<Player> entered,
      LogLimit logLimit) {
    this.characters = characters;
    this.config = config;
    this.client = client;
    this.entered = entered;
    attempts = new LoginSteps(mailbox, logLimit);
  }

  /** While a step is under way, the connection's further packets wait. */
  public boolean isBusy() {
    return attempts.isBusy();
  }

  /** Whether the client has given an account's password. */
  public boolean hasAccount() {
    return account != null;
  }

  public void handle(Request.Entry request, boolean playing) {
    Consumer<String> refused = reason -> fail(request, "0 ", reason);
    String address = client.address();
    if (request instanceof Request.ChangePassword change) {
      attempts.run(
          () ->
              characters.accounts.changePassword(
                  account(), change.old(), change.replacement(), address),
          done -> {
            if (playing) {
              client.notices().send(Tone.LOGIN.of("Your password is changed."));
            } else {
              listCharacters();
            }
          },
          refused);
      return;
    }
    if (playing) {
      refused.accept("You are playing already.");
      return;
    }
    client.notices().takeQuestion();
    if (request instanceof Request.Credentials given) {
      account = null;
      attempts.run(
          () ->
              given.command().equals("accountnew")
                  ? characters.accounts.create(given.name(), given.password(), address)
                  : characters.accounts.logIn(given.name(), given.password(), address),
          done -> {
            account = given.name();
            listCharacters();
          },
          refused);
    } else if (request instanceof Request.Play play) {
      attempts.run(() -> resumeIn(account(), play.name()), entered, refused);
    } else if (request instanceof Request.Create create) {
      create(create, refused);
    } else if (request instanceof Request.Adopt adopt) {
      attempts.run(
          () ->
              characters.accounts.adopt(
                  account(), adopt.name(), adopt.password(), adopt.force(), address),
          moved -> {
            if (moved) {
              listCharacters();
            } else {
              fail(request, "1 ", "That character is in another account.");
            }
          },
          refused);
    } else {
      announce();
      client.notices().send(Tone.RULES.of(config.notice(Setting.RULES)));
      News.items(config.notice(Setting.NEWS))
          .forEach(item -> client.notices().send(Tone.NEWS.of(item)));
      client.notices().send(Tone.MOTD.of(config.notice(Setting.MOTD)));
      prompt();
    }
  }

  private void create(Request.Create request, Consumer<String> refused) {
    if (client.options().get(ClientOptions.Option.LOGINMETHOD) >= 2) {
      attempts.run(
          () ->
              createIn(
                  account(),
                  request.name(),
                  CreationForm.read(request.fields(), characters.origins)),
          entered,
          refused);
      return;
    }
    attempts.run(
        () -> characters.entrance.checkName(request.name()).thenApply(free -> account()),
        owner -> {
          announce();
          CreationDialogue.begin(
              characters.origins,
              client.notices(),
              design ->
                  attempts.run(
                      () -> createIn(owner, request.name(), design),
                      entered,
                      reason -> {
                        client.notices().send(Tone.LOGIN.of(reason));
                        resume();
                      }),
              this::resume);
        },
        refused);
  }

  private CompletableFuture<Player> resumeIn(String owner, String name) {
    characters.accounts.countLogin(client.address());
    return characters.entrance.resumeInAccount(owner, name, client.address());
  }

  private CompletableFuture<Player> createIn(String owner, String name, Design design) {
    return characters
        .accounts
        .checkExists(owner)
        .thenCompose(
            exists ->
                characters.accounts.countNewCharacter(
                    client.address(),
                    () ->
                        characters.entrance.createInAccount(
                            owner, name, design, client.address())));
  }

  /** Tells the client to put its login windows away, unless it has been told already. */
  public void announce() {
    if (!announced) {
      announced = true;
      client.out().send(Packet.bare("addme_success"));
    }
  }

  /** Offers the choice of a character again. */
  public void resume() {
    if (account == null) {
      prompt();
    } else {
      listCharacters();
    }
  }

  private void prompt() {
    new PromptLogin(characters, client, attempts, entered).begin();
  }

  private String account() {
    if (account == null) {
      throw new Refusal("Log in to an account first.");
    }
    return account;
  }

  /** Only accountaddplayer's failures say whether forcing would help. */
  private void fail(Request.Entry request, String mayForce, String reason) {
    client
        .out()
        .send(
            Packet.of("failure")
                .text(
                    request.command()
                        + " "
                        + (request instanceof Request.Adopt ? mayForce : "")
                        + reason));
  }

  private void listCharacters() {
    announced = false;
    attempts.run(
        () -> characters.accounts.characters(account()).thenCompose(characters.records::summaries),
        summaries -> {
          Packet list = Packet.of("accountplayers").u8(summaries.size());
          for (CharacterRecords.Summary each : summaries) {
            new TreeMap<>(
                    Map.of(
                        NAME,
                        each.name(),
                        CLASS,
                        each.calling(),
                        RACE,
                        each.race(),
                        FACE,
                        each.face().name(),
                        MAP,
                        each.map()))
                .forEach(
                    (field, text) -> {
                      ByteBuffer value = Packet.utf8(text, 100);
                      if (value.hasRemaining()) {
                        list.u8(value.remaining() + 1).u8(field).bytes(value);
                      }
                    });
            list.u8(3)
                .u8(LEVEL)
                .u16(each.level())
                .u8(3)
                .u8(FACE_NUMBER)
                .u16(client.pictures().introduce(each.face()))
                .u8(0);
          }
          client.out().send(list);
        },
        reason -> client.out().send(Packet.of("failure").text("accountlogin " + reason)));
  }
}

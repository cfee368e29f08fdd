package org.crosswind.app.upkeep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.Change;
import org.crosswind.tools.OutputOptions;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The operator's commands for accounts. */
@CommandLine.Command(
    name = "account",
    description =
        "Lists and changes accounts. The server may be running. A password is asked for, or read from standard input.",
    footer = {
      "",
      "Examples:",
      "  crosswind account list --stock",
      "  crosswind account password ada",
      "  crosswind account move Bert ada"
    })
public final class AccountCommand {
  private record Entry(String name, List<String> characters, boolean oldHash) {}

  private record Directory(List<Entry> accounts) {}

  private record Done(String done) {}

  private interface Job {
    /** Returns what it did. */
    String run(SavedGame game) throws IOException;
  }

  private final InputStream typed;

  public AccountCommand(InputStream typed) {
    this.typed = typed;
  }

  @CommandLine.Command(name = "list", description = "Lists the accounts and their characters.")
  void list(@CommandLine.Mixin StateOptions state, @CommandLine.Mixin OutputOptions output)
      throws IOException {
    var accounts = new TreeMap<String, Map<String, String>>();
    try (SavedGame game = SavedGame.openToRead(state.existing())) {
      game.read(Names.ACCOUNTS)
          .forEach(
              (key, text) ->
                  accounts
                      .computeIfAbsent(
                          key.substring(0, key.indexOf('/')), unused -> new TreeMap<>())
                      .put(key.substring(key.indexOf('/') + 1), text));
    }
    List<Entry> entries =
        accounts.entrySet().stream()
            .map(
                each ->
                    new Entry(
                        each.getKey(),
                        characters(each.getValue()),
                        Passwords.isOutdated(each.getValue().getOrDefault(Accounts.PASSWORD, ""))))
            .toList();
    output.print(
        new Directory(entries),
        () ->
            entries.isEmpty()
                ? List.of("There are no accounts.")
                : entries.stream()
                    .map(
                        each ->
                            each.name
                                + (each.oldHash ? " (not seen since the import)" : "")
                                + ": "
                                + String.join(", ", each.characters))
                    .toList());
  }

  @CommandLine.Command(name = "create", description = "Makes an account.")
  void create(
      @CommandLine.Mixin StateOptions state,
      @CommandLine.Mixin OutputOptions output,
      @CommandLine.Parameters(paramLabel = "ACCOUNT") String name)
      throws IOException {
    String key = Names.accountKey(name);
    String hash = askPassword();
    change(
        state,
        output,
        game -> {
          Refusal.unless(game.read(key).isEmpty(), "There is an account " + name + " already.");
          game.write(List.of(Change.put(key + Accounts.PASSWORD, hash)), List.of());
          return "Made the account " + name + ".";
        });
  }

  @CommandLine.Command(
      name = "password",
      description = "Sets an account's password. For a character that has no account, use 'move'.")
  void password(
      @CommandLine.Mixin StateOptions state,
      @CommandLine.Mixin OutputOptions output,
      @CommandLine.Parameters(paramLabel = "ACCOUNT") String name)
      throws IOException {
    String hash = askPassword();
    change(
        state,
        output,
        game -> {
          existing(game, name);
          game.write(
              List.of(Change.put(Names.accountKey(name) + Accounts.PASSWORD, hash)), List.of());
          return "Set the password of " + name + ".";
        });
  }

  @CommandLine.Command(
      name = "move",
      description = "Puts a character that is not playing into an account.")
  void move(
      @CommandLine.Mixin StateOptions state,
      @CommandLine.Mixin OutputOptions output,
      @CommandLine.Parameters(index = "0", paramLabel = "CHARACTER") String character,
      @CommandLine.Parameters(index = "1", paramLabel = "ACCOUNT") String account)
      throws IOException {
    change(
        state,
        output,
        game -> {
          Map<String, String> saved = game.read(Names.characterKey(character));
          Refusal.unless(!saved.isEmpty(), "There is no character " + character + ".");
          Refusal.unless(
              characters(existing(game, account)).size() < Accounts.MAX_CHARACTERS,
              "That account is full.");
          var changes = new ArrayList<Change>();
          Optional.ofNullable(saved.get(Accounts.OWNER))
              .ifPresent(old -> changes.add(Accounts.unlink(old, character)));
          changes.addAll(Accounts.link(account, character));
          game.write(changes, List.of(character));
          return "Moved " + character + " to " + account + ".";
        });
  }

  @CommandLine.Command(name = "delete", description = "Deletes an account, after writing a backup.")
  void delete(
      @CommandLine.Mixin StateOptions state,
      @CommandLine.Mixin OutputOptions output,
      @CommandLine.Parameters(paramLabel = "ACCOUNT") String name,
      @Option(
              names = "--with-characters",
              description = "Delete its characters and their private maps too.")
          boolean withCharacters)
      throws IOException {
    change(
        state,
        output,
        game -> {
          List<String> characters = characters(existing(game, name));
          Refusal.unless(
              withCharacters || characters.isEmpty(),
              "It has " + String.join(", ", characters) + ". Move them, or add --with-characters.");
          var changes = new ArrayList<Change>(List.of(new Change.Erase(Names.accountKey(name))));
          for (String character : characters) {
            changes.add(new Change.Erase(Names.characterKey(character)));
            changes.add(new Change.Erase(MapAddress.homesOf(character)));
          }
          Path kept = BackupCommand.keep(game, state.folder(), "delete");
          game.write(changes, characters);
          return "Deleted " + name + ". The game as it was is in " + kept + ".";
        });
  }

  private static void change(StateOptions state, OutputOptions output, Job job) throws IOException {
    String done;
    try (SavedGame game = SavedGame.open(state.existing())) {
      done = job.run(game);
    }
    output.print(new Done(done), () -> List.of(done));
  }

  private static Map<String, String> existing(SavedGame game, String account) throws IOException {
    Map<String, String> saved = game.read(Names.accountKey(account));
    Refusal.unless(!saved.isEmpty(), "There is no account " + account + ".");
    return saved;
  }

  private static List<String> characters(Map<String, String> account) {
    return List.copyOf(Maps.filterKeys(account, key -> !key.equals(Accounts.PASSWORD)).values());
  }

  /** Returns its hash. A password in the arguments would show in the list of processes. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
  private String askPassword() throws IOException {
    Console console = typed == System.in ? System.console() : null;
    String password =
        console != null
            ? String.valueOf(requireNonNullElse(console.readPassword("Password: "), new char[0]))
            : requireNonNullElse(
                new BufferedReader(new InputStreamReader(typed, UTF_8)).readLine(), "");
    Accounts.refuseIfWeak(password);
    Refusal.unless(
        password.getBytes(UTF_8).length <= 255,
        "Clients cannot send a password of more than 255 bytes.");
    return new Passwords(Runnable::run, Passwords.MEMORY_KIB).hash(password).join();
  }
}

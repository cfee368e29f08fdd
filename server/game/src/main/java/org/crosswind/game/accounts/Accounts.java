package org.crosswind.game.accounts;

import com.google.common.base.Ascii;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;

/**
 * Accounts, and which characters belong to them. Every answer comes later, on the game's thread,
 * and may be a {@link Refusal}.
 */
public final class Accounts {
  /** The character list gives its length one byte. */
  public static final int MAX_CHARACTERS = 100;

  /** A thread works out ten or twenty hashes a second, so more would wait for a minute. */
  static final int MAX_WAITING_HASHES = 1000;

  /** The last part of the key of an account's or a character's hash. */
  public static final String PASSWORD = "password";

  /** The last part of the key that names a character's account. */
  public static final String OWNER = "account";

  private static final String CHARACTERS = "character/";

  private final Store store;
  private final Passwords passwords;
  private final Mailbox mailbox;
  private final Config config;
  private final Banishments banishments;
  private final Set<String> beingCreated = new HashSet<>();

  private final Households households;
  private final Guesses guesses;
  private final RateLimit newAccounts;
  private final RateLimit logins;
  private final RateLimit newCharacters;
  private int waitingHashes;

  public Accounts(
      Store store, Passwords passwords, Mailbox mailbox, Config config, InstantSource wallClock) {
    households = new Households(config.settings());
    guesses = new Guesses(config.settings(), wallClock);
    logins = new RateLimit(households, wallClock, 200, Duration.ofSeconds(1));
    newCharacters = new RateLimit(households, wallClock, 100, Duration.ofMinutes(1));
    newAccounts = new RateLimit(households, wallClock, 10, Duration.ofMinutes(6));
    this.store = store;
    this.passwords = passwords;
    this.mailbox = mailbox;
    this.config = config;
    banishments = new Banishments(store);
  }

  public Guesses guesses() {
    return guesses;
  }

  /**
   * Counts a login, or a character's entry into the game. Refuses if the address has had too many,
   * because each costs a hash or the world's login scripts, and lines in the log.
   */
  public void countLogin(String address) {
    logins.spend(address, "Your address has logged in too often.");
  }

  /**
   * Has a character made, unless the address has made too many. One that is refused does not count.
   */
  public <T> CompletableFuture<T> countNewCharacter(
      String address, Supplier<CompletableFuture<T>> create) {
    newCharacters.spend(address, "Too many characters have been made from your address.");
    return CompletableFuture.allOf()
        .thenCompose(start -> create.get())
        .whenComplete(
            (made, failure) -> {
              if (failure != null) {
                newCharacters.refund(address);
              }
            });
  }

  public Banishments banishments() {
    return banishments;
  }

  private CompletableFuture<Map<String, String>> read(String prefix) {
    return mailbox.receive(store.read(prefix));
  }

  /** The store keeps what it could not yet write, so the game goes on either way. */
  private CompletableFuture<Void> write(List<Change> changes) {
    return mailbox.receive(store.write(changes)).exceptionally(failure -> null);
  }

  public void refuseIfBanned(String name, String address) {
    Refusal.unless(
        !config.bans().bars(name, address) && !banishments.all().containsKey(address),
        "You are banned from this server.");
  }

  public void refuseIfShort(String name) {
    int least = config.settings().number(Setting.MIN_NAME);
    Refusal.unless(name.length() >= least, "A name needs at least " + least + " characters.");
  }

  public static void refuseIfWeak(String password) {
    Refusal.unless(password.length() >= 2, "A password needs at least 2 characters.");
  }

  private CompletableFuture<String> hash(String password) {
    refuseIfWeak(password);
    return counted(mailbox.receive(passwords.hash(password)));
  }

  /** For work that ends on the game's thread. */
  private <T> CompletableFuture<T> counted(CompletableFuture<T> hashing) {
    waitingHashes++;
    return hashing.whenComplete((result, failure) -> waitingHashes--);
  }

  private void refuseIfBusy(String address) {
    Refusal.unless(
        waitingHashes < MAX_WAITING_HASHES || households.isTrusted(address),
        "The server has too many passwords to check just now. Try again in a minute.");
  }

  private CompletableFuture<Void> verify(String password, String key, String name, String address) {
    refuseIfBusy(address);
    countLogin(address);
    guesses.begin(address);
    return counted(check(password, key, name, address));
  }

  private CompletableFuture<Void> check(String password, String key, String name, String address) {
    return read(key)
        .thenApply(saved -> saved.getOrDefault("", ""))
        .thenCompose(
            stored ->
                mailbox
                    .receive(passwords.matches(password, stored))
                    .thenCompose(
                        right -> {
                          Refusal.unless(
                              guesses.settle(address, name, right),
                              "That name and password do not match.");
                          return Passwords.isOutdated(stored)
                              ? upgrade(key, stored, password)
                              : CompletableFuture.allOf();
                        }));
  }

  /** Replaces a C server's hash, unless the password has been changed meanwhile. */
  private CompletableFuture<Void> upgrade(String key, String old, String password) {
    return mailbox
        .receive(passwords.hash(password))
        .thenCompose(
            hash ->
                read(key)
                    .thenCompose(
                        now ->
                            write(
                                old.equals(now.get(""))
                                    ? List.of(Change.put(key, hash))
                                    : List.of())));
  }

  /**
   * The hash for a new account, or for a character without one, if the address may make another.
   */
  public CompletableFuture<String> admit(String password, String address) {
    Refusal.unless(
        !config.settings().isOn(Setting.ACCOUNT_BLOCK_CREATE) || households.isTrusted(address),
        "This server's operator makes all new accounts.");
    refuseIfWeak(password);
    refuseIfBusy(address);
    newAccounts.spend(address, "Too many accounts have been made from your address.");
    return hash(password);
  }

  public CompletableFuture<Void> create(String name, String password, String address) {
    String key = Names.accountKey(name);
    refuseIfShort(name);
    refuseIfBanned(name, address);

    String taken = "There is an account of that name already.";
    Refusal.unless(beingCreated.add(key), taken);
    return read(key)
        .thenCompose(
            existing -> {
              Refusal.unless(existing.isEmpty(), taken);
              return admit(password, address);
            })
        .thenCompose(hash -> write(List.of(Change.put(key + PASSWORD, hash))))
        .whenComplete((done, failure) -> beingCreated.remove(key));
  }

  public CompletableFuture<Void> logIn(String name, String password, String address) {
    refuseIfBanned(name, address);
    return verify(password, Names.accountKey(name) + PASSWORD, name, address);
  }

  public CompletableFuture<Void> changePassword(
      String name, String old, String replacement, String address) {
    return logIn(name, old, address)
        .thenCompose(done -> hash(replacement))
        .thenCompose(hash -> write(List.of(Change.put(Names.accountKey(name) + PASSWORD, hash))));
  }

  /** The names of the account's characters, in lower case. */
  public CompletableFuture<List<String>> characters(String account) {
    return read(Names.accountKey(account) + CHARACTERS)
        .thenApply(links -> List.copyOf(links.values()));
  }

  /** Refuses if the operator has deleted the account. */
  public CompletableFuture<Void> checkExists(String account) {
    return read(Names.accountKey(account) + PASSWORD)
        .thenAccept(saved -> Refusal.unless(!saved.isEmpty(), "That account is gone."));
  }

  /** Refuses if the account can take no more characters. */
  public CompletableFuture<Void> checkRoom(String account) {
    return characters(account)
        .thenAccept(
            names ->
                Refusal.unless(
                    names.size() < MAX_CHARACTERS,
                    "An account holds at most " + MAX_CHARACTERS + " characters."));
  }

  private static String linkKey(String account, String character) {
    return Names.accountKey(account) + CHARACTERS + Ascii.toLowerCase(character) + "/";
  }

  /** The changes that make a character an account's. */
  public static List<Change> link(String account, String character) {
    return List.of(
        Change.put(linkKey(account, character), Ascii.toLowerCase(character)),
        Change.put(Names.characterKey(character) + OWNER, Ascii.toLowerCase(account)));
  }

  public static Change unlink(String account, String character) {
    return new Change.Erase(linkKey(account, character));
  }

  /** The change that gives a character without an account its own password. */
  public static Change characterPassword(String character, String hash) {
    return Change.put(Names.characterKey(character) + PASSWORD, hash);
  }

  /** The account a character belongs to, or empty. */
  public CompletableFuture<String> ownerOf(String character) {
    return read(Names.characterKey(character) + OWNER)
        .thenApply(saved -> saved.getOrDefault("", ""));
  }

  /** A character in an account goes by the account's password; any other has its own. */
  private CompletableFuture<String> passwordKey(String character) {
    return ownerOf(character)
        .thenApply(
            owner ->
                (owner.isEmpty() ? Names.characterKey(character) : Names.accountKey(owner))
                    + PASSWORD);
  }

  public CompletableFuture<Void> checkCharacterPassword(
      String character, String password, String address) {
    return passwordKey(character).thenCompose(key -> verify(password, key, character, address));
  }

  /** Changes whichever password the character goes by. */
  public CompletableFuture<Void> changeCharacterPassword(
      String character, String old, String replacement, String address) {
    return checkCharacterPassword(character, old, address)
        .thenCompose(right -> hash(replacement))
        .thenCompose(
            hash ->
                passwordKey(character).thenCompose(key -> write(List.of(Change.put(key, hash)))));
  }

  /**
   * Moves a character into an account, and answers true; or answers false if it is another
   * account's and force is not set.
   */
  public CompletableFuture<Boolean> adopt(
      String account, String character, String password, boolean force, String address) {
    return checkCharacterPassword(character, password, address)
        .thenCompose(done -> checkExists(account))
        .thenCompose(done -> checkRoom(account))
        .thenCompose(done -> ownerOf(character))
        .thenCompose(
            owner -> {
              if (!owner.isEmpty() && !owner.equalsIgnoreCase(account) && !force) {
                return CompletableFuture.completedFuture(false);
              }
              var changes =
                  new ArrayList<>(owner.isEmpty() ? List.of() : List.of(unlink(owner, character)));
              changes.addAll(link(account, character));
              return write(changes).thenApply(done -> true);
            });
  }
}

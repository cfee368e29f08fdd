package org.crosswind.game.characters;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Longs;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Logs characters in, and creates new ones. Every answer comes later, on the game's thread, and may
 * be a {@link Refusal}.
 */
public final class Entrance {
  private static final Logger LOG = LoggerFactory.getLogger(Entrance.class);

  /**
   * After this long away a character wakes in its bed, so that nobody logs out in a treasury to
   * wait for its reset.
   */
  private static final Duration LONG_ABSENCE = Duration.ofHours(1);

  private static final String TAKEN = "There is a character of that name already.";

  private final Accounts accounts;
  private final CharacterRecords records;
  private final NameClaims claims;
  private final Origins origins;
  private final Outfitter outfitter;
  private final ObjectFactory objects;
  private final Travel travel;
  private final Roster roster;
  private final Checkpoints checkpoints;
  private final Events events;
  private final Mailbox mailbox;
  private final InstantSource wallClock;

  public Entrance(
      Accounts accounts,
      CharacterRecords records,
      NameClaims claims,
      Origins origins,
      Outfitter outfitter,
      ObjectFactory objects,
      Travel travel,
      Roster roster,
      Checkpoints checkpoints,
      Events events,
      Mailbox mailbox,
      InstantSource wallClock) {
    this.mailbox = mailbox;
    this.accounts = accounts;
    this.records = records;
    this.claims = claims;
    this.origins = origins;
    this.outfitter = outfitter;
    this.objects = objects;
    this.travel = travel;
    this.roster = roster;
    this.checkpoints = checkpoints;
    this.events = events;
    this.wallClock = wallClock;
  }

  /** Refuses a name that a new character cannot have. */
  public CompletableFuture<Void> checkName(String name) {
    accounts.refuseIfShort(name);
    return records.exists(name).thenAccept(exists -> Refusal.unless(!exists, TAKEN));
  }

  public CompletableFuture<Player> createInAccount(
      String account, String name, Design design, String address) {
    return accounts
        .checkRoom(account)
        .thenCompose(room -> create(name, design, address, Accounts.link(account, name)));
  }

  /** For clients that know nothing of accounts. */
  public CompletableFuture<Player> createWithPassword(
      String password, String name, Design design, String address) {
    return accounts
        .admit(password, address)
        .thenCompose(
            hash -> create(name, design, address, List.of(Accounts.characterPassword(name, hash))));
  }

  private CompletableFuture<Player> create(
      String name, Design design, String address, List<Change> ownership) {
    accounts.refuseIfBanned(name, address);
    CompletableFuture<Void> free = checkName(name);
    Refusal.unless(claims.tryClaim(name), TAKEN);
    return releasedOnFailure(
        name,
        free.thenCompose(checked -> inTurn(roster.whenOpen()))
            .thenCompose(
                open -> {
                  Player player = outfitter.build(name, design, address);
                  return enter(player, startsOf(design, player));
                })
            .thenApply(
                player -> {
                  player.setBed(Destination.of(player.square()));
                  ownership.forEach(checkpoints::include);
                  return player;
                }));
  }

  private List<Destination> startsOf(Design design, Player player) {
    Attributes chosen = design.start();
    if (chosen != null) {
      return List.of(requireNonNull(new ExitTerms(chosen).destination(null, player)));
    }
    return design.calling() == null ? origins.hallsFor(design.race()) : List.of();
  }

  public CompletableFuture<Player> resumeInAccount(String account, String name, String address) {
    return accounts
        .ownerOf(name)
        .thenCompose(
            owner -> {
              Refusal.unless(
                  owner.equalsIgnoreCase(account), "That character is not in your account.");
              return resume(name, address);
            });
  }

  public CompletableFuture<Player> resumeWithPassword(
      String password, String name, String address) {
    return accounts
        .checkCharacterPassword(name, password, address)
        .thenCompose(right -> resume(name, address));
  }

  /** If the character is still playing, as after a lost connection, the new login takes it over. */
  private CompletableFuture<Player> resume(String name, String address) {
    accounts.refuseIfBanned(name, address);
    if (!claims.tryClaim(name)) {
      Player playing = roster.named(name);
      Refusal.unless(playing != null, "That character is just entering the game elsewhere.");
      requireNonNull(playing).leave(Player.Parting.REPLACED);
      return claims.whenReleased(name).thenCompose(free -> resume(name, address));
    }
    return releasedOnFailure(
        name,
        records
            .read(name)
            .thenCompose(
                saved -> {
                  Refusal.unless(
                      saved.body().type() == ObjectType.PLAYER,
                      "This world no longer has that character's race, "
                          + saved.body().archetype().id()
                          + ".");
                  Player player =
                      Player.embody(objects.create(saved.body()), saved.sheet(), address);
                  Long left = Longs.tryParse(player.sheet().get(SheetKeys.LEFT_AT));
                  player.sheet().remove(SheetKeys.LEFT_AT);
                  boolean longAway =
                      left != null
                          && wallClock.instant().getEpochSecond() - left > LONG_ABSENCE.toSeconds();
                  return enter(
                      player,
                      Stream.of(longAway ? null : saved.place(), player.bed())
                          .filter(Objects::nonNull)
                          .toList());
                }));
  }

  private CompletableFuture<Player> releasedOnFailure(
      String name, CompletableFuture<Player> entering) {
    return entering.whenComplete(
        (player, failure) -> {
          if (failure != null && roster.named(name) == null) {
            claims.release(name);
          }
        });
  }

  private CompletableFuture<Player> enter(Player player, List<Destination> wanted) {
    var places = new ArrayList<>(wanted);
    origins
        .fallbackStarts()
        .forEach(
            start -> places.add(requireNonNull(new ExitTerms(start).destination(null, player))));
    // The map is asked for again after the wait, in which it may have been reset.
    return roster
        .whenOpen()
        .thenCompose(open -> inTurn(travel.prepareAny(places)))
        .thenCompose(loaded -> travel.prepareAny(places))
        .thenApply(
            square -> {
              travel.arrive(player, square);
              player.setHidden(false);
              roster.announceArrival(player);
              roster.add(player);
              player.tell(
                  Tone.COMINGS_AND_GOINGS,
                  "Welcome, " + player.name() + ". Type 'help' if you need it.");
              events.fire(new Roster.Joined(player));
              LOG.info("{} enters from {}", player.name(), player.address());
              return player;
            });
  }

  /**
   * Lets waiting players enter one at a time, with ticks between, because the stock world's login
   * scripts are slow.
   */
  private <T> CompletableFuture<T> inTurn(CompletableFuture<T> shared) {
    return mailbox.receiveParcel(shared);
  }
}

package org.crosswind.game.players;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.crosswind.game.engine.Refusal;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/** The players in the game, in the order they came. */
public final class Roster {
  /** The player is on a map, and the others have not yet been told. */
  public record Joined(Player player) {}

  /** The player is about to be saved for the last time and taken off the map. */
  public record Leaving(Player player) {}

  private final Map<String, Player> byName = new HashMap<>();
  private CompletableFuture<Void> opening = CompletableFuture.allOf();
  private ImmutableList<Player> players = ImmutableList.of();

  /** A list that does not change when players come or go. */
  public List<Player> all() {
    return players;
  }

  /**
   * Keeps characters from entering until something that their play needs is ready. It must end on
   * the game's thread.
   */
  public void openAfter(CompletableFuture<?> preparation) {
    opening = CompletableFuture.allOf(opening, preparation).exceptionally(failure -> null);
  }

  public CompletableFuture<Void> whenOpen() {
    return opening;
  }

  public void add(Player player) {
    byName.put(Ascii.toLowerCase(player.name()), player);
    players = ImmutableList.<Player>builder().addAll(players).add(player).build();
  }

  public void remove(Player player) {
    byName.values().remove(player);
    players =
        players.stream().filter(other -> other != player).collect(ImmutableList.toImmutableList());
    player.setGone();
  }

  public @Nullable Player named(String name) {
    return byName.get(Ascii.toLowerCase(name));
  }

  /** The player of that name, or the only one whose name starts so. Refuses if there is none. */
  public Player match(String start) {
    return match(players, start);
  }

  /** Finds a player by name, among those whom the asker knows to be playing. */
  public Player match(Player asker, String start) {
    return match(knownTo(asker), start);
  }

  private Player match(List<Player> among, String start) {
    Refusal.unless(!start.isEmpty(), "Say which player.");
    Player exact = named(start);
    List<Player> matches =
        exact != null && among.contains(exact)
            ? List.of(exact)
            : among.stream()
                .filter(p -> p.name().regionMatches(true, 0, start, 0, start.length()))
                .toList();
    Refusal.unless(!matches.isEmpty(), "Nobody of that name is playing.");
    Refusal.unless(matches.size() == 1, "Several players' names start like that.");
    return matches.get(0);
  }

  /** Finds a player by name, and refuses if that is the asker. */
  public Player matchOther(Player asker, String start) {
    Player other = match(asker, start);
    Refusal.unless(other != asker, "That is you.");
    return other;
  }

  public List<Player> knownTo(Player asker) {
    return players.stream().filter(asker::knowsOf).toList();
  }

  /** Tells those who listen to news of that urgency. */
  public void announce(Urgency urgency, Tone tone, String text) {
    Notice notice = tone.of(text);
    players.stream()
        .filter(player -> player.listensTo(urgency))
        .forEach(player -> player.notice(notice));
  }

  public void announceArrival(Player player) {
    announce(
        Urgency.COMINGS_AND_GOINGS, Tone.COMINGS_AND_GOINGS, player.name() + " joins the game.");
  }

  public void announceDeparture(Player player) {
    announce(
        Urgency.COMINGS_AND_GOINGS, Tone.COMINGS_AND_GOINGS, player.name() + " has left the game.");
  }

  public List<Player> on(GameMap map) {
    return players.stream().filter(player -> player.square().map() == map).toList();
  }

  public void tellAll(Tone tone, String text) {
    Notice notice = tone.of(text);
    players.forEach(player -> player.notice(notice));
  }
}

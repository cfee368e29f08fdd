package org.crosswind.game.talk;

import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.players.Urgency;

/** Private messages between players. */
public final class Tells {
  /** One player has told another something. The words are as typed. */
  public record Told(Player speaker, Player listener, String words) {}

  private static final class LastCaller {
    String name = "";
  }

  private final Roster roster;
  private final Events events;

  public Tells(Roster roster, Events events) {
    this.roster = roster;
    this.events = events;
  }

  /**
   * @param insistent whether it gets through to a player who has stopped listening
   */
  void tell(Player speaker, Player listener, String words, boolean insistent) {
    Refusal.unless(
        insistent || listener.listensTo(Urgency.TELL), listener.name() + " is not listening.");
    deliver(speaker, listener, words);
    speaker.tell(
        Tone.TELL,
        "You tell "
            + listener.name()
            + (listener.isAway() ? ", who is away" : "")
            + ": "
            + PlayerText.plain(words));
    events.fire(new Told(speaker, listener, words));
  }

  /** Gives the listener the message, and tells the speaker nothing. */
  void deliver(Player speaker, Player listener, String words) {
    lastCaller(listener).name = speaker.name();
    listener.tell(Tone.TELL, speaker.name() + " tells you: " + PlayerText.plain(words));
  }

  /** A hidden dungeon master who has spoken can be answered. */
  void reply(Player speaker, String words) {
    String name = lastCaller(speaker).name;
    Refusal.unless(!name.isEmpty(), "Nobody has told you anything yet.");
    Player caller = roster.named(name);
    if (caller == null) {
      throw new Refusal(name + " is no longer playing.");
    }
    tell(speaker, caller, words, false);
  }

  private static LastCaller lastCaller(Player player) {
    return player.body().role(LastCaller.class, LastCaller::new);
  }
}

package org.crosswind.game.dialogue;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashSet;
import java.util.Set;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Area;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;

/**
 * NPC dialogue: carries what a player says to everything within two squares, and tells the map the
 * answers.
 */
public final class Conversations {
  /**
   * An object in earshot, or something it carries, hears a player. Stopping the event keeps the
   * object's own {@code @match} blocks from answering.
   */
  public record Addressed(GameObject listener, Exchange exchange, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** The object has answered a player. */
  public record Answered(GameObject npc) {}

  public static final int EARSHOT = 2;

  /** Only so many loose things on a square hear, from the top. */
  private static final int HEARING_DEPTH = 100;

  private static final Tone NPC = MessageType.DIALOG_NPC.in(Tone.Colour.NAVY);

  private final Roster roster;
  private final Events events;

  public Conversations(Roster roster, Events events) {
    this.roster = roster;
    this.events = events;
  }

  /**
   * Has an object speak to everyone on its map, and to those near enough to talk to it from a tiled
   * map.
   */
  public void say(GameObject npc, String text) {
    Square square = npc.location();
    if (square != null) {
      say(npc, square, text);
    }
  }

  private void say(GameObject npc, Square from, String text) {
    Area earshot = Area.around(from, EARSHOT);
    Notice line = NPC.of(ItemNames.base(npc, false) + " says: " + text.strip());
    for (Player player : roster.all()) {
      if (player.square().map() == from.map() || earshot.offsetOf(player.square()) != null) {
        player.notice(line);
      }
    }
  }

  /** Lets everything in earshot hear the words. Nothing is said aloud until {@link #conclude}. */
  public Exchange listen(Player speaker, String words) {
    var exchange = new Exchange(speaker, words);
    for (GameObject listener : inEarshot(speaker.square())) {
      if (listener.isInPlay()
          && !intercepted(listener, exchange)
          && listener.type() != ObjectType.PLAYER
          && listener.type() != ObjectType.MAGIC_EAR) {
        answer(listener, exchange);
      }
    }
    return exchange;
  }

  /** Tells the answers to the map, and the offers to the speaker. */
  public void conclude(Exchange exchange) {
    Player speaker = exchange.speaker();
    for (Exchange.Remark remark : exchange.remarks()) {
      say(
          remark.speaker(),
          requireNonNullElse(remark.speaker().location(), speaker.square()),
          remark.text());
      events.fire(new Answered(remark.speaker()));
    }
    if (!exchange.offers().isEmpty()) {
      speaker.tell(Tone.SAY, "Replies:");
    }
    exchange
        .offers()
        .forEach(offer -> speaker.tell(Tone.SAY, " - " + offer.word() + ": " + offer.sentence()));
  }

  /** Nearest first. A large creature hears once, with whichever square is near. */
  private static Set<GameObject> inEarshot(Square centre) {
    var found = new LinkedHashSet<GameObject>();
    for (int reach = 0; reach <= EARSHOT; reach++) {
      for (Square square : Neighbourhood.ring(centre, reach)) {
        PileSurface.of(square, HEARING_DEPTH).forEach(object -> found.add(object.head()));
      }
    }
    return found;
  }

  private boolean intercepted(GameObject listener, Exchange exchange) {
    if (isStopped(listener, exchange)) {
      return true;
    }
    for (GameObject item : listener.contents()) {
      if (isStopped(item, exchange)) {
        return true;
      }
    }
    return false;
  }

  private boolean isStopped(GameObject hearer, Exchange exchange) {
    return events.stopped(new Addressed(hearer, exchange, new Stoppable.Outcome()));
  }

  private static void answer(GameObject npc, Exchange exchange) {
    Dialogue dialogue = Dialogue.of(npc);
    Dialogue.Answer answer = dialogue.answerTo(exchange.words());
    if (answer == null) {
      return;
    }
    Dialogue.Offer taken = dialogue.offerFor(exchange.words());
    if (taken != null) {
      exchange.reword(taken.sentence(), taken.manner());
    }
    if (!answer.text().isEmpty()) {
      exchange.answer(npc, answer.text());
    }
    answer.offers().forEach(offer -> exchange.offer(offer.word(), offer.sentence()));
  }
}

package org.crosswind.game.dialogue;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a player said, with the NPCs' answers and the replies that they offer. Listeners
 * add to it, and it is told to everyone afterwards in the right order.
 */
public final class Exchange {
  /** Something that an object says in answer. */
  public record Remark(GameObject speaker, String text) {}

  public static final int MAX_REMARKS = 5;
  public static final int MAX_OFFERS = 10;

  private final Player speaker;
  private final String words;
  private final List<Remark> remarks = new ArrayList<>();
  private final List<Dialogue.Offer> offers = new ArrayList<>();
  private Dialogue.@Nullable Offer taken;

  Exchange(Player speaker, String words) {
    this.speaker = speaker;
    this.words = words;
  }

  public Player speaker() {
    return speaker;
  }

  /** As they were typed. */
  public String words() {
    return words;
  }

  /** Has the player be heard to say a whole sentence in place of what was typed. */
  public void reword(String sentence, Dialogue.Manner manner) {
    taken = new Dialogue.Offer(words, sentence, manner);
  }

  /** The sentence that stands for the words, if a listener gave one. */
  public Dialogue.@Nullable Offer reworded() {
    return taken;
  }

  /** Adds an answer, and tells whether there was room for it. */
  public boolean answer(GameObject npc, String text) {
    return remarks.size() < MAX_REMARKS && remarks.add(new Remark(npc, text));
  }

  /** Offers the player something to say next, and tells whether there was room for it. */
  public boolean offer(String word, String sentence) {
    return offers.size() < MAX_OFFERS
        && offers.add(new Dialogue.Offer(word, sentence, Dialogue.Manner.REPLY));
  }

  List<Remark> remarks() {
    return remarks;
  }

  List<Dialogue.Offer> offers() {
    return offers;
  }
}

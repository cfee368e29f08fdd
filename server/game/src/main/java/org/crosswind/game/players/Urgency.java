package org.crosswind.game.players;

/**
 * The priorities of messages that go to the whole game, such as shouts. A player hears those whose
 * priority is below the player's listen level.
 */
public enum Urgency {
  TELL(0),
  SHOUT(1),
  COMINGS_AND_GOINGS(5),
  CHAT(9);

  public static final int HEAR_ALL = 10;

  private final int priority;

  Urgency(int priority) {
    this.priority = priority;
  }

  public int priority() {
    return priority;
  }
}

package org.crosswind.game.players;

import java.util.function.Consumer;
import org.crosswind.content.Internal;
import org.crosswind.world.Direction;
import org.crosswind.world.Offset;

/**
 * A message, sound or other happening that is queued for one player's client. State is never sent
 * this way; each client's view finds that for itself.
 */
public sealed interface Notice {
  /** Clients choose a window and a style by the type and subtype. */
  record Text(int colour, int type, int subtype, String text) implements Notice {}

  /** A sound so far from the player. */
  record Sound(SoundKind kind, Offset from, Direction direction, String action, String source)
      implements Notice {}

  /** A question, whose answer goes to the callback. */
  record Question(Answer form, String text, Consumer<String> answered) implements Notice {}

  /** What kind of answer a question takes. */
  enum Answer {
    LINE,
    YES_OR_NO,
    KEY,
    SECRET
  }

  /** What makes a sound, which clients use to choose it. */
  enum SoundKind {
    LIVING(1),
    SPELL(2),
    ITEM(3),
    GROUND(4),
    HIT(5),
    HIT_BY(6);

    private final int number;

    SoundKind(int number) {
      this.number = number;
    }

    /** Its number in the protocol. */
    @Internal
    public int number() {
      return number;
    }
  }
}

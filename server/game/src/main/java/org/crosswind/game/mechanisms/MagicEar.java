package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.dialogue.Dialogue;
import org.crosswind.world.GameObject;

/** The magic ear, which flips its connection each time it hears words that it has an answer to. */
public final class MagicEar {
  private final Connections connections;
  private final Herald herald;

  public MagicEar(Connections connections, Herald herald) {
    this.connections = connections;
    this.herald = herald;
  }

  public void hear(GameObject listener, String words) {
    Dialogue.Answer answer =
        listener.type() == ObjectType.MAGIC_EAR && listener.square() != null
            ? Dialogue.of(listener).answerTo(words)
            : null;
    if (answer != null) {
      herald.tellMap(listener, Herald.EAR, answer.text());
      connections.toggle(listener);
    }
  }
}

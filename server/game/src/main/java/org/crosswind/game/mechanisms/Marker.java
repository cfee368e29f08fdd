package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The marker, which gives each player on its square an invisible force with its slaying, for
 * inventory checkers and detectors to find. Its hp, if any, is how many it has.
 */
public final class Marker {
  private static final Tone MARKED = MessageType.MISC.in(Tone.Colour.NAVY);

  /** A mark lasts a hundred ticks for each point of the marker's food, and with none for ever. */
  private static final double FADING_SPEED = 0.01;

  private final ObjectFactory objects;

  public Marker(ObjectFactory objects) {
    this.objects = objects;
  }

  public ActiveBehaviour onEachTurn() {
    return this::markAll;
  }

  public Wired onEachSignal() {
    return (self, pushed, cause) -> markAll(self);
  }

  private void markAll(GameObject marker) {
    Square square = marker.square();
    String code = new MarkerTerms(marker).code();
    if (square == null || code == null || !square.hasLiving()) {
      return;
    }
    for (GameObject object : square.objects()) {
      if (object.type() == ObjectType.PLAYER
          && !marker.isDestroyed()
          && !MarkFields.isMarked(object, code)) {
        mark(object, marker);
      }
    }
  }

  private void mark(GameObject body, GameObject marker) {
    ForceBuilder mark = ForceBuilder.create(objects);
    if (mark == null) {
      return;
    }
    var terms = new MarkerTerms(marker);
    int life = terms.markDuration();
    mark.marked(terms.code())
        .waiting(life, life == 0 ? 0 : FADING_SPEED)
        .with(force -> force.set(TextField.LORE, marker.get(TextField.LORE)))
        .giveTo(body);
    String message = marker.get(TextField.MSG);
    if (message != null) {
      Player.tell(body, MARKED, message);
    }
    terms.spendUse();
  }
}

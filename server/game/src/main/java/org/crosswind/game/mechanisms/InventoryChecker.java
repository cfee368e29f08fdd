package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The inventory checker (check_inv), which searches whoever steps on it for an item with its type
 * (hp), slaying, archetype (race) and title. With last_sp it wants a match, and without it wants
 * none. Those who satisfy it pass its move_block, and players who do flip its connection.
 */
public final class InventoryChecker implements Behaviour {
  private static final Tone TURNED_AWAY = MessageType.ATTACK_NOKEY.in(Tone.Colour.NAVY);

  private final Connections connections;

  public InventoryChecker(Connections connections) {
    this.connections = connections;
  }

  @Override
  public boolean admits(GameObject self, GameObject mover) {
    var terms = new InventoryCheckerTerms(self);
    return (search(terms, mover) != null) == terms.wantsMatch();
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    if (mover.type() == ObjectType.PLAYER && admits(self, mover)) {
      var terms = new InventoryCheckerTerms(self);
      GameObject match = search(terms, mover);
      if (match != null && match != mover && terms.takesMatch()) {
        match.consume(1);
      }
      connections.toggle(self);
    }
  }

  @Override
  public void onMoveOff(GameObject self, GameObject mover) {
    onMoveOn(self, mover, mover);
  }

  /** Gives a player who walked into a square the message of the checker that bars it. */
  public void explain(Player player, Square square) {
    GameObject body = player.body();
    GameObject barrier =
        square.find(
            object ->
                object.type() == ObjectType.CHECK_INV
                    && Moves.blocked(body.get(IntField.MOVE_TYPE), object.get(IntField.MOVE_BLOCK))
                    && !admits(object, body));
    String message = barrier == null ? null : barrier.get(TextField.MSG);
    if (message != null) {
      player.tell(TURNED_AWAY, message);
    }
  }

  private static @Nullable GameObject search(InventoryCheckerTerms checker, GameObject object) {
    GameObject found = checker.matches(object) ? object : null;
    for (GameObject item = object.firstItem(); item != null && found == null; item = item.above()) {
      found = search(checker, item);
    }
    return found;
  }
}

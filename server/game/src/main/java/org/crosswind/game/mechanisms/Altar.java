package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The altar that takes a sacrifice and pushes its connection, once. One that holds a spell casts
 * that for the giver instead, as often as it is paid. One that holds anything at all takes only
 * what a player gives.
 */
public final class Altar implements Wired {
  private final Connections connections;
  private final Herald herald;
  private final Events events;

  public Altar(Connections connections, Herald herald, Events events) {
    this.connections = connections;
    this.herald = herald;
    this.events = events;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject offering, GameObject giver) {
    GameObject altar = self.head();
    var sacrifice = new Sacrifice(altar);
    if (new SwitchFields(altar).isPushed() || !sacrifice.isMetBy(offering)) {
      return;
    }
    GameObject spell = altar.inventory().find(ObjectType.SPELL);
    if (altar.firstItem() != null && giver.type() != ObjectType.PLAYER) {
      return;
    }
    accept(sacrifice, offering);
    if (spell == null) {
      connections.send(altar, true);
    } else {
      Player.tell(
          giver, Tone.APPLIED, "The " + altar.name() + " answers with " + spell.name() + ".");
      events.handler(SpellCaster.CALL).cast(giver, altar, spell, Direction.STAY);
    }
  }

  private void accept(Sacrifice sacrifice, GameObject offering) {
    sacrifice.take(offering);
    herald.tellMap(sacrifice.altar(), Herald.ALTAR, sacrifice.altar().get(TextField.MSG));
  }

  /**
   * Any signal marks the altar as used, so that of several altars on one connection only one can be
   * paid.
   */
  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    new SwitchFields(self).setPushed(true);
    AnimationFrames.show(self, 1);
  }
}

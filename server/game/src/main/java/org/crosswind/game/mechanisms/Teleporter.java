package org.crosswind.game.mechanisms;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Events;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.movement.Triggering;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The teleporter, which on its turn or a signal sends away the lowest object on it: to the map in
 * its slaying, or else to its hp and sp, or else to another teleporter nearby. Only players go to
 * other maps, so anything else at the bottom of the pile holds up such a teleporter.
 */
public final class Teleporter implements Wired, ActiveBehaviour {
  // The bits of its subtype.
  private static final int ONLY_PLAYERS = 1;
  private static final int NO_PLAYERS = 2;
  private static final int ONLY_MONSTERS = 4;
  private static final int NO_MONSTERS = 8;
  private static final int NO_FIXTURES = 16;

  private final Teleports teleports;
  private final Exit exits;
  private final Events events;

  public Teleporter(Teleports teleports, Exit exits, Events events) {
    this.teleports = teleports;
    this.exits = exits;
    this.events = events;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    onTurn(self);
  }

  @Override
  public void onTurn(GameObject self) {
    self.parts().stream().filter(part -> part.speed() == 0).forEach(this::send);
    send(self);
  }

  private void send(GameObject pad) {
    GameObject teleporter = pad.head();
    if (pad.above() == null || pad.square() == null) {
      return;
    }
    GameObject passenger =
        RestingObjects.above(pad).stream()
            .map(GameObject::head)
            .filter(object -> takes(teleporter, object))
            .findFirst()
            .orElse(null);
    var terms = new ExitTerms(teleporter);
    Square target = terms.squareNear(teleporter);
    if (passenger == null
        || (terms.path() != null && passenger.type() != ObjectType.PLAYER)
        || events.stopped(new Triggering(teleporter, passenger, null))
        || passenger.square() == null) {
      return;
    }
    if (terms.path() != null) {
      exits.lead(teleporter, requireNonNull(Player.of(passenger)));
    } else if (terms.x() == 0 && terms.y() == 0) {
      teleports.toPartner(passenger, teleporter);
    } else if (target != null) {
      teleports.onto(passenger, target, teleporter);
    }
  }

  private static boolean takes(GameObject teleporter, GameObject object) {
    Player player = Player.of(object);
    if (player != null && player.orders().isHeld()) {
      return false;
    }
    int against =
        (player == null ? ONLY_PLAYERS : NO_PLAYERS)
            | (object.is(Flag.MONSTER) ? NO_MONSTERS : ONLY_MONSTERS)
            | (object.is(Flag.NO_PICK) ? NO_FIXTURES : 0);
    String only = teleporter.get(TextField.OTHER_ARCH);
    return (teleporter.get(IntField.SUBTYPE) & against) == 0
        && (only == null || only.equals(object.name()) || only.equals(object.archetype().id()));
  }
}

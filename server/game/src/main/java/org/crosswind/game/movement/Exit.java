package org.crosswind.game.movement;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** Leads players to another map, when applied or walked onto. */
public final class Exit implements Behaviour {
  private final Travel travel;

  public Exit(Travel travel) {
    this.travel = travel;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player != null) {
      lead(self, player);
    }
    return player != null;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    if (new ExitTerms(self.head()).path() != null) {
      onApply(self, mover);
    }
  }

  /**
   * Takes the player wherever the object's fields say. Teleporters and the like go by the same
   * rules.
   */
  public void lead(GameObject way, Player player) {
    GameObject exit = way.head();
    var terms = new ExitTerms(exit);
    String closed = "The " + exit.name() + " is closed.";
    Destination destination =
        terms.destination(requireNonNullElse(exit.location(), player.square()).map(), player);
    if (destination == null) {
      player.tell(Tone.APPLY_FAILED, closed);
    } else if (ExitTerms.isGenerated(destination.path())) {
      player.tell(
          Tone.APPLY_FAILED, closed + " This server does not support random or template maps.");
    } else {
      String message = exit.get(TextField.MSG);
      if (message != null && exit.type() == ObjectType.EXIT) {
        player.tell(Tone.TRIGGERED, message);
      }
      travel.send(
          player,
          destination,
          closed,
          () -> {
            if (terms.movesBed()) {
              player.setBed(destination);
            }
          });
    }
  }
}

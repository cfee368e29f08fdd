package org.crosswind.game.mechanisms;

import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The trapdoor, which gives way under more than its weight, drops what is on it at its hp and sp,
 * and stays open.
 */
public final class Trapdoor implements Behaviour {
  private final Teleports teleports;
  private final Sounds sounds;

  public Trapdoor(Teleports teleports, Sounds sounds) {
    this.teleports = teleports;
    this.sounds = sounds;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Square below = new ExitTerms(self).squareNear(self);
    var trapdoor = new SwitchFields(self);
    List<GameObject> load = RestingObjects.overHole(self);
    if (below == null
        || (!trapdoor.isPushed() && RestingObjects.weight(load) <= self.get(IntField.WEIGHT))) {
      return;
    }
    trapdoor.setPushed(true);
    AnimationFrames.show(self, 1);
    sounds.play(Notice.SoundKind.GROUND, self, Direction.STAY, "fall hole");
    for (GameObject object : load) {
      if (object.square() == self.square()) {
        Player.tell(object, MessageType.APPLY_TRAP.plain(), "The floor gives way under you!");
        teleports.onto(object, below, object);
      }
    }
  }
}

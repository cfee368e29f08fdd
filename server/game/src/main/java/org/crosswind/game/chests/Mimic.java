package org.crosswind.game.chests;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Foes;
import org.crosswind.world.GameObject;

/**
 * The mimic, a false chest that turns into a monster when a player applies it. Its animation is
 * named for its face: chest_1.111 becomes chest_1_mimic.
 */
public final class Mimic implements Behaviour {
  private final Faces faces;
  private final Movement movement;

  public Mimic(Faces faces, Movement movement) {
    this.faces = faces;
    this.movement = movement;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    player.tell(Tone.APPLIED, "The " + self.name() + " has teeth!");
    Animation awake =
        faces.findAnimation(self.face().name().replaceFirst("\\.[^.]*$", "") + "_mimic");
    if (awake != null) {
      self.setAnimation(awake);
      self.set(Flag.IS_ANIMATED, true);
    }
    self.rename("mimic", "mimics");
    self.set(IntField.TYPE, ObjectType.MONSTER.number());
    self.set(Flag.ALIVE, true);
    self.set(Flag.MONSTER, true);
    Foes.set(self, user);
    // Being placed afresh starts its turns.
    requireNonNullElse(movement.roomNear(self, player.square()), player.square()).addApart(self);
    return true;
  }
}

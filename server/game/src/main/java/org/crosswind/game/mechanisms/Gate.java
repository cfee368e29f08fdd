package org.crosswind.game.mechanisms;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The gate (also grates and spikes), which opens and shuts with its connection. From half way it
 * hurts or pushes aside what is in it, and bounces back if that stays.
 */
public final class Gate implements Wired, ActiveBehaviour {
  private static final Tone CRUSHED = MessageType.VICTIM_WAS_HIT.plain();

  private final Movement movement;
  private final Harm harm;
  private final Sounds sounds;
  private final Fortune fortune;

  public Gate(Movement movement, Harm harm, Sounds sounds, Fortune fortune) {
    this.movement = movement;
    this.harm = harm;
    this.sounds = sounds;
    this.fortune = fortune;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    new GateFields(self).start(pushed);
  }

  @Override
  public void onTurn(GameObject self) {
    if (self.square() == null || self.head() != self) {
      return;
    }
    var gate = new GateFields(self);
    if (gate.isOpening()) {
      open(gate);
    } else if (gate.isShut() && obstacle(self) == null) {
      finishMoving(gate);
      return;
    } else if (gate.isBouncing()) {
      gate.slide(-1);
      gate.setBouncing(!gate.isOpen());
      return;
    } else {
      shut(gate);
    }
    sounds.play(Notice.SoundKind.GROUND, self, Direction.STAY, "gate moving");
  }

  private static void open(GateFields gate) {
    gate.slide(-1);
    if (gate.position() <= gate.frames() / 2) {
      for (GameObject part : AnimationFrames.headAndParts(gate.object())) {
        part.set(IntField.MOVE_BLOCK, 0);
        part.set(Flag.BLOCKSVIEW, false);
      }
    }
    if (gate.isOpen()) {
      finishMoving(gate);
    }
  }

  /** A gate whose archetype has speed, as moving spikes do, turns round instead of stopping. */
  private static void finishMoving(GateFields gate) {
    if (gate.object().archetype().get(RealField.SPEED) != 0) {
      gate.setOpening(!gate.isOpening());
    } else {
      gate.stop();
    }
  }

  private void shut(GateFields gate) {
    GameObject self = gate.object();
    gate.slide(1);
    if (gate.position() < gate.frames() / 2) {
      return;
    }
    GameObject caught = obstacle(self);
    if (caught != null && caught.above() == null) {
      crushOrPushAside(self, caught);
    }
    if (obstacle(self) != null) {
      gate.setBouncing(true);
      return;
    }

    for (GameObject part : AnimationFrames.headAndParts(self)) {
      var piece = new GateFields(part);
      if (piece.blocksMovementWhenShut()) {
        part.set(IntField.MOVE_BLOCK, Moves.ALL);
      }
      if (piece.blocksViewWhenShut()) {
        part.set(Flag.BLOCKSVIEW, true);
      }
    }
  }

  private void crushOrPushAside(GameObject gate, GameObject caught) {
    GameObject whole = caught.head();
    if (whole.is(Flag.ALIVE)) {
      Player.tell(whole, CRUSHED, "The " + gate.name() + " closes on you!");
      harm.deal(whole, gate, fortune.low(whole, 1, gate.get(IntField.DAM)), AttackType.PHYSICAL);
      return;
    }
    Square aside = movement.roomBeside(whole, requireNonNull(whole.square()));
    if (aside != null) {
      movement.move(whole, aside, gate);
      whole.mergeWithNeighbours();
    }
  }

  /** The uppermost thing in the gateway that is alive or loose. */
  private static @Nullable GameObject obstacle(GameObject gate) {
    GameObject found = null;
    for (GameObject part : AnimationFrames.headAndParts(gate)) {
      for (GameObject object = part.above(); object != null; object = object.above()) {
        GameObject whole = object.head();
        if (whole.square() != null
            && (whole.is(Flag.ALIVE) || whole.is(Flag.CAN_ROLL) || !whole.is(Flag.NO_PICK))) {
          found = object;
        }
      }
    }
    return found;
  }
}

package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Schedule;
import org.crosswind.world.Square;

/**
 * The player mover, which on its turn shoves creatures a step in the direction of its sp, or with
 * none at random. It moves players only if it has a level.
 */
public final class Mover implements ActiveBehaviour {
  /**
   * The next mover waits nearly a whole turn, so that a passenger is not carried down the line in
   * one tick.
   */
  private static final double NEXT_MOVER_DELAY = -0.99;

  private static final double BLOCKED_DELAY = -1.1;

  /** The most turns of its own that a passenger loses, on stepping on and on being moved. */
  private static final double MAX_PARALYSIS_ON_ENTRY = 50;

  private static final double MAX_PARALYSIS_ON_MOVE = 5;

  private final Movement movement;
  private final Walking walking;
  private final Dice dice;

  public Mover(Movement movement, Walking walking, Dice dice) {
    this.movement = movement;
    this.walking = walking;
    this.dice = dice;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    if (actsOn(self, mover)) {
      paralyse(self, mover, MAX_PARALYSIS_ON_ENTRY);
    }
  }

  @Override
  public void onTurn(GameObject self) {
    Square square = self.square();
    if (square == null || !square.hasLiving()) {
      return;
    }
    var terms = new MoverTerms(self);
    Direction fixed = terms.direction();
    Direction direction = fixed == null ? dice.pick(Direction.COMPASS) : fixed;
    Square ahead = square.next(direction);
    for (GameObject object : square.objects()) {
      if (ahead != null
          && object.square() == square
          && carries(self, object.head())
          && terms.spendUse()) {
        delayNextMover(self, ahead);
        push(object.head(), direction);
        paralyse(self, object.head(), MAX_PARALYSIS_ON_MOVE);
      }
    }
  }

  private static boolean actsOn(GameObject self, GameObject object) {
    return (object.type() != ObjectType.PLAYER || new MoverTerms(self).movesPlayers())
        && new SelectorTerms(self).includes(object);
  }

  private static boolean carries(GameObject self, GameObject object) {
    int moves = object.get(IntField.MOVE_TYPE);
    return object.is(Flag.ALIVE)
        && object.square() != null
        && !Movement.passesAll(object)
        && (moves == 0 || (moves & self.get(IntField.MOVE_TYPE)) != 0)
        && actsOn(self, object);
  }

  private static void delayNextMover(GameObject self, Square ahead) {
    ahead.objects().stream()
        .filter(next -> next.type() == ObjectType.PLAYER_MOVER)
        .forEach(next -> next.setSpeedLeft(NEXT_MOVER_DELAY));
    if (ahead.hasLiving()) {
      self.setSpeedLeft(BLOCKED_DELAY);
    }
  }

  private void push(GameObject passenger, Direction direction) {
    Player player = Player.of(passenger);
    if (player == null) {
      movement.step(passenger, direction);
    } else if (!player.orders().isHeld()) {
      player.orders().setFiring(false);
      passenger.setSpeedLeft(-passenger.speed());
      try {
        walking.go(player, direction);
      } catch (Refusal refusal) {
        player.tell(Tone.MISTAKE.unlessSetBy(refusal), refusal.reason());
      }
    }
  }

  private static void paralyse(GameObject self, GameObject passenger, double longest) {
    double turns = new MoverTerms(self).paralysisTurns();
    if (turns != 0) {
      passenger.setSpeedLeft(
          -Math.min(
              longest, turns * passenger.speed() / Math.max(Schedule.MIN_SPEED, self.speed())));
    }
  }
}

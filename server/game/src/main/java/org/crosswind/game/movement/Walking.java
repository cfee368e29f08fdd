package org.crosswind.game.movement;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** What a player does by going in a direction: a step, or a shot while firing. */
public final class Walking {
  /**
   * The player is about to step. A listener stops it to do something else, as when steering a boat.
   */
  public record Stepping(Player player, Direction direction, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** The player has taken a step. */
  public record Stepped(Player player) {}

  /**
   * The player cannot take a step. A listener that tries a key in a door stops the event, so that
   * no attack follows.
   */
  public record Barred(Player player, Direction direction, Square square, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * The player walked into something. A listener that deals with it, by an attack or a push, stops
   * it.
   */
  public record Bumped(Player player, Direction direction, Square square, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * Asks for the player's range attack, and is stopped if there is one.
   *
   * @deprecated The rules call {@link RangeAttack} instead.
   */
  @Deprecated
  public record Fired(Player player, Direction direction, Stoppable.Outcome outcome)
      implements Stoppable {}

  private final Movement movement;
  private final Animator animator;

  private final Events events;
  private final Dice dice;

  /**
   * @deprecated {@link Movement} plays the sound of steps, so no sounds are needed.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Walking(Movement movement, Animator animator, Sounds sounds, Events events, Dice dice) {
    this(movement, animator, events, dice);
  }

  Walking(Movement movement, Animator animator, Events events, Dice dice) {
    this.movement = movement;
    this.animator = animator;

    this.events = events;
    this.dice = dice;
  }

  public void go(Player player, Direction wanted) {
    player.orders().setHeading(wanted);
    Direction direction = turn(player, wanted);
    if (player.orders().isFiring()) {
      if (!events.handler(RangeAttack.CALL).fire(player, direction)) {
        player.orders().setHeading(Direction.STAY);
      }
    } else if (direction != Direction.STAY
        && !events.stopped(new Stepping(player, direction, new Stoppable.Outcome()))) {
      step(player, direction);
    }
  }

  /** Has the player face a direction, or if confused one near it, and returns which. */
  public Direction turn(Player player, Direction wanted) {
    Direction direction =
        player.body().is(Flag.CONFUSED) ? wanted.turn(dice.roll(2, 3) - 4) : wanted;
    face(player, direction);
    return direction;
  }

  public void face(Player player, Direction direction) {
    if (direction != Direction.STAY) {
      player.setFacing(direction);
      animator.advance(player.body(), direction);
    }
  }

  private void step(Player player, Direction direction) {
    GameObject body = player.body();
    Square ahead = player.square().next(direction);
    if (!player.sheet().get(SheetKeys.BRACED) && movement.step(body, direction)) {
      events.fire(new Stepped(player));
    } else if (ahead != null
        && !events.stopped(new Barred(player, direction, ahead, new Stoppable.Outcome()))) {
      events.stopped(new Bumped(player, direction, ahead, new Stoppable.Outcome()));
    }
  }
}

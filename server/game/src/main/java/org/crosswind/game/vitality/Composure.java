package org.crosswind.game.vitality;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/** Applies fear and paralysis to a player's next turn, and counts down invisibility. */
public final class Composure {
  private final Movement movement;
  private final Walking walking;
  private final Fortune fortune;
  private final Dice dice;

  public Composure(Movement movement, Walking walking, Dice dice) {
    this.movement = movement;
    this.walking = walking;
    this.fortune = new Fortune(dice);
    this.dice = dice;
  }

  public void tick(Player player) {
    GameObject body = player.body();
    if (body.speedLeft() + body.speed() < 0 || player.orders().isHeld()) {
      return;
    }
    Invisibility.pass(player);
    if (body.is(Flag.PARALYZED)) {
      body.set(Flag.PARALYZED, false);
      player.tell(Ailment.RELIEF, "You can move again.");
    }
    if (body.is(Flag.SCARED)) {
      if (flee(player)) {
        body.setSpeedLeft(Math.min(0, body.speedLeft()) - Math.max(1, 1.01 * body.speed()));
      } else {
        body.set(Flag.SCARED, false);
        Foes.set(body, null);
      }
    }
  }

  /**
   * Takes a step away from the foe, unless there is none, the player is cornered, or courage
   * returns.
   */
  private boolean flee(Player player) {
    GameObject body = player.body();
    GameObject foe = Foes.of(body);
    Square threat = foe == null ? null : foe.location();
    Offset offset = threat == null ? null : player.square().offsetTo(threat);
    if (offset == null
        || (fortune.low(body, 0, 4) == 0 && fortune.saves(body, body.get(IntField.LEVEL), 0))) {
      return false;
    }
    Direction away = offset.direction().opposite();
    int side = dice.oneIn(2) ? 1 : -1;
    for (int swerve : new int[] {0, side, -side, 2 * side, -2 * side}) {
      if (movement.step(body, away.turn(swerve))) {
        walking.face(player, away.turn(swerve));
        return true;
      }
    }
    return false;
  }
}

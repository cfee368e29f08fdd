package org.crosswind.game.skills;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The jumping skill, a leap of two or three squares over whatever only stops walkers. Landing
 * against a creature is a kick.
 */
public final class Jumping implements Technique {
  private static final int MAX_DISTANCE = 3;
  private static final Tone KICKED = MessageType.ATTACK_DID_HIT.plain();
  private static final Tone MISSED = MessageType.ATTACK_MISS.plain();

  private final Movement movement;
  private final Brawling brawling;
  private final Melee melee;
  private final PlayerStats stats;
  private final Events events;

  public Jumping(
      Movement movement, Brawling brawling, Melee melee, PlayerStats stats, Events events) {
    this.movement = movement;
    this.brawling = brawling;
    this.melee = melee;
    this.stats = stats;
    this.events = events;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    Refusal.unless(
        body.square() != null && body.parts().isEmpty(),
        Attempt.FAILURE,
        "There is no room to jump in here.");
    // Most monsters have no statistics, and pass for average.
    double power =
        Math.pow(statOr(body, IntField.STR, 10), 3)
            * statOr(body, IntField.DEX, 15)
            * Math.max(1, attempt.level())
            / (double) Math.max(1, body.carrying());
    Refusal.unless(power >= 1, Attempt.FAILURE, "Your load keeps you on the ground.");

    Square landing = attempt.square();
    GameObject struck = null;
    for (int left = (int) Math.min(MAX_DISTANCE, 1 + power); left > 0; left--) {
      Square next = landing.next(attempt.aim());
      if (next == null || next.blocks(body.get(IntField.MOVE_TYPE) | Moves.FLY_LOW)) {
        attempt.fail("Something cuts your jump short.");
        break;
      }
      struck = Brawling.targetOn(next);
      if (struck != null) {
        break;
      }
      landing = next;
      if (next.find(object -> (object.get(IntField.MOVE_ON) & Moves.FLY_LOW) != 0) != null) {
        break;
      }
    }
    if (landing != body.square()) {
      movement.move(body, landing, body);
      if (body.type() == ObjectType.PLAYER) {
        events.fire(new Walking.Stepped(attempt.player()));
      }
    }
    if (struck != null && struck.isInPlay() && body.square() == landing) {
      kick(attempt, struck);
    }
    return 0;
  }

  private void kick(Attempt attempt, GameObject target) {
    GameObject body = attempt.body();
    attempt.succeed(
        "You crash into "
            + (target.type() == ObjectType.PLAYER ? "" : "the ")
            + target.name()
            + ".");
    if (Awards.inOneParty(body, target)) {
      return;
    }
    if (body.type() != ObjectType.PLAYER) {
      Striking.asMonster(body, target, melee);
      return;
    }
    int damage;
    if (Melee.weaponOf(body) != null) {
      damage = brawling.swing(attempt.player(), target);
    } else {
      Skills.switchTo(body, attempt.skill());
      stats.refresh(attempt.player());
      Invisibility.unhide(body);
      damage = melee.attack(body, target);
    }
    if (!target.isDestroyed()) {
      attempt
          .player()
          .tell(
              damage > 0 ? KICKED : MISSED,
              "Your kick " + (damage > 0 ? "lands on " : "misses ") + target.name() + ".");
    }
  }

  private static int statOr(GameObject body, IntField stat, int average) {
    return body.get(stat) == 0 ? average : body.get(stat);
  }

  @Override
  public boolean isOpenToMonsters() {
    return true;
  }
}

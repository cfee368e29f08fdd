package org.crosswind.game.skills;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.mechanisms.Doors;
import org.crosswind.game.movement.Triggering;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.traps.Traps;
import org.crosswind.world.GameObject;

/** The lockpicking skill, which opens a plain door. Every try springs the traps in it. */
public final class Lockpicking implements Technique {
  private final Doors doors;
  private final Traps traps;
  private final Fortune fortune;
  private final Events events;

  public Lockpicking(Doors doors, Traps traps, Fortune fortune, Events events) {
    this.doors = doors;
    this.traps = traps;
    this.fortune = fortune;
    this.events = events;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    GameObject door =
        attempt.ahead(
            object -> object.type() == ObjectType.DOOR || object.type() == ObjectType.LOCKED_DOOR);
    if (door == null) {
      throw new Refusal(Attempt.ERROR, "You are not facing a door.");
    }
    if (events.stopped(new Triggering(door, body, null))) {
      return 0;
    }
    Refusal.unless(
        door.type() == ObjectType.DOOR, Attempt.ERROR, "Only its own key will open that lock.");
    Refusal.unless(door.get(IntField.MOVE_BLOCK) != 0, Attempt.ERROR, "That door is not locked.");
    int difficulty = attempt.difficulty();
    traps.springInside(door, body);
    int roll = fortune.lowAverage(body, 0, 39);
    if (PlayerDeath.isWaking(body)
        || roll >= body.get(IntField.DEX) + 2L * attempt.level() - difficulty) {
      attempt.fail("The lock holds.");
      return 0;
    }
    doors.open(door);
    attempt.succeed("The lock clicks open.");
    return attempt.worth() * (long) Math.sqrt(difficulty);
  }
}

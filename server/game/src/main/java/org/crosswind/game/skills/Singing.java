package org.crosswind.game.skills;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;

/**
 * The singing skill, which calms hostile creatures on as many squares as the skill has levels. Each
 * hears a song only once.
 */
public final class Singing implements Technique {
  /** The flag no_steal also marks a creature that has been sung to. */
  private static final List<Flag> IMMUNE_FLAGS =
      List.of(
          Flag.NO_STEAL,
          Flag.SPLITTING,
          Flag.HITBACK,
          Flag.UNDEAD,
          Flag.UNAGGRESSIVE,
          Flag.FRIENDLY);

  private final Fortune fortune;

  public Singing(Fortune fortune) {
    this.fortune = fortune;
  }

  @Override
  public long perform(Attempt attempt) {
    attempt.succeed("You raise your voice in song.");
    long earned = 0;
    for (Square square :
        Neighbourhood.clockwiseFrom(attempt.square(), attempt.direction(), attempt.level())) {
      GameObject part = square.find(object -> object.head().is(Flag.MONSTER));
      if (part != null
          && part.head().get(IntField.LEVEL) <= attempt.level()
          && IMMUNE_FLAGS.stream().noneMatch(part.head()::is)) {
        earned += singTo(attempt, part.head());
      }
    }
    return earned;
  }

  private long singTo(Attempt attempt, GameObject listener) {
    int chance =
        2 * attempt.level()
            + (attempt.body().get(IntField.CHA) - 5 - listener.get(IntField.INT)) / 2;
    listener.set(Flag.NO_STEAL, true);
    if (Allegiance.hasFixedMood(listener)
        || fortune.high(attempt.body(), 0, chance - 1) <= 2 * listener.get(IntField.LEVEL)) {
      attempt.fail("The " + listener.name() + " has no ear for it.");
      return 0;
    }
    Allegiance.calm(listener);
    attempt.succeed("The " + listener.name() + " grows calm.");
    return attempt.worth(listener);
  }
}

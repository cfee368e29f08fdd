package org.crosswind.game.towns;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.world.GameObject;

/** The kinds of people that stroll in a town for which no file names any. */
final class Commoners {
  private static final int MOST_LEVEL = 5;
  private static final int MOST_DAMAGE = 3;
  private static final int MOST_EXPERIENCE = 30;

  private Commoners() {}

  /** Weak, peaceful walkers, of no race or of one that players can be. */
  static List<String> kinds(Content content) {
    Set<String> peoples =
        content.archetypesOf(ObjectType.PLAYER).stream()
            .map(race -> race.get(TextField.RACE))
            .collect(toSet());
    return content.archetypes().all().stream()
        .filter(Commoners::isWeakAndPeaceful)
        .filter(
            kind -> kind.get(TextField.RACE) == null || peoples.contains(kind.get(TextField.RACE)))
        .map(Archetype::id)
        .toList();
  }

  private static boolean isWeakAndPeaceful(Archetype kind) {
    return kind.is(Flag.MONSTER)
        && kind.is(Flag.UNAGGRESSIVE)
        && !kind.is(Flag.STAND_STILL)
        && !kind.is(Flag.GENERATOR)
        && !kind.isInvisible()
        && kind.parts().isEmpty()
        && kind.inventory().isEmpty()
        && kind.get(RealField.SPEED) != 0
        && (kind.get(IntField.MOVE_TYPE) & ~Moves.WALK) == 0
        && kind.get(IntField.LEVEL) <= MOST_LEVEL
        && kind.get(IntField.DAM) <= MOST_DAMAGE
        && kind.get(LongField.EXP) <= MOST_EXPERIENCE;
  }

  /**
   * New ones keep coming, so none may be fought, charmed or polymorphed into something of worth.
   */
  static void makeHarmless(GameObject person) {
    person.set(Flag.NO_ATTACK, true);
    person.set(Flag.NO_DAMAGE, true);
    person.set(Flag.NEUTRAL, true);
    person.set(Flag.HITBACK, false);
    person.set(IntField.DAM, 0);
    person.set(IntField.PICK_UP, 0);
    person.set(IntField.WILL_APPLY, 0);
    person.set(IntField.RESIST_MAGIC, 100);
    person.set(LongField.EXP, 0);
    person.setExtra("no_mood_change", "1");
  }
}

package org.crosswind.game.treasure;

import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;

/**
 * The monsters that a rule may choose among at random, as for a bestiary or a backfire of alchemy.
 */
@Internal
public final class RandomMonsters {
  private RandomMonsters() {}

  /** Leaves out gods, and aggressive monsters that change into something else. */
  public static Stream<Archetype> in(Content content) {
    return content.archetypes().all().stream()
        .filter(
            kind ->
                kind.is(Flag.MONSTER)
                    && kind.type() != ObjectType.GOD
                    && (!kind.is(Flag.CHANGING) || kind.is(Flag.UNAGGRESSIVE)));
  }
}

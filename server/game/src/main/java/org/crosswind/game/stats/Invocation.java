package org.crosswind.game.stats;

import org.crosswind.game.engine.Stoppable;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The event that asks for a spell to be cast. It is stopped if the spell works.
 *
 * @deprecated The rules call {@link SpellCaster} instead.
 */
@Deprecated
public record Invocation(
    GameObject caster,
    GameObject source,
    GameObject spell,
    Direction direction,
    Stoppable.Outcome outcome)
    implements Stoppable {}

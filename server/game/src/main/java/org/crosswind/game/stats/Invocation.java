package org.crosswind.game.stats;

import org.crosswind.game.engine.Stoppable;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * The event by which a rune, firewall, potion or monster asks for a spell to be cast. The feature
 * that casts it stops the event, so an event that is not stopped means the spell failed and
 * whatever held it is not used up.
 *
 * @param caster who the spell comes from, and who answers for it
 * @param source what holds the spell and gives it its level; the caster, for a spell it knows
 */
public record Invocation(
    GameObject caster,
    GameObject source,
    GameObject spell,
    Direction direction,
    Stoppable.Outcome outcome)
    implements Stoppable {}

package org.crosswind.game.monsters;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;

/**
 * Tells whether a monster sees or hears a creature. Walls hide nothing from it, but darkness,
 * invisibility and stealth do.
 */
public final class Senses {
  private static final int LEAST_RADIUS = 3;
  private static final int MOST_HEARING = 13;

  /** The squares from which the brightest light can reach a creature. */
  private static final ImmutableList<Offset> IN_RANGE_OF_LIGHT = Neighbourhood.offsets(4);

  private static final Tone NOTICED = MessageType.SKILL_FAILURE.plain();

  /** Whether a creature stands in light, kept for a tick because many monsters ask. */
  private static final class Lighting {
    long tick = -1;
    boolean lit;
  }

  private final Clock clock;
  private final Dice dice;

  public Senses(Clock clock, Dice dice) {
    this.clock = clock;
    this.dice = dice;
  }

  /** How far off something may wake it, at most. */
  static int wakeRadius(GameObject monster) {
    return Math.max(monster.get(IntField.WIS), LEAST_RADIUS);
  }

  /** Whether it does nothing until an enemy comes near: asleep, blind, or in the dark. */
  static boolean needsWaking(GameObject monster, GameMap map) {
    return monster.is(Flag.SLEEP)
        || monster.is(Flag.IS_BLIND)
        || (map.darkness() > 0
            && !monster.is(Flag.CAN_SEE_IN_DARK)
            && !monster.is(Flag.SEE_INVISIBLE));
  }

  /** Whether an enemy so far away rouses a dormant monster. */
  boolean wakes(GameObject monster, GameMap map, GameObject enemy, int distance) {
    int radius = wakeRadius(monster);
    if (monster.is(Flag.IS_BLIND)) {
      radius = LEAST_RADIUS;
    } else if (!enemy.isInvisible()
        && !(monster.is(Flag.CAN_SEE_IN_DARK) && monster.is(Flag.SEE_INVISIBLE))
        && isInTheDark(enemy)) {
      int dimmed = radius / Math.max(1, map.darkness());
      radius = dimmed > LEAST_RADIUS ? dimmed + 1 : LEAST_RADIUS;
    } else if (!monster.is(Flag.SLEEP)) {
      return true;
    }
    return distance < (enemy.is(Flag.STEALTH) ? radius / 2 + 1 : radius);
  }

  public boolean sees(GameObject monster, GameObject creature) {
    if (monster.is(Flag.IS_BLIND) && !monster.is(Flag.XRAYS)) {
      return false;
    }
    if (creature.isInvisible() && creature.get(IntField.GLOW_RADIUS) <= 0) {
      boolean seesThrough =
          monster.is(Flag.SEE_INVISIBLE) || !Invisibility.fools(creature, monster);
      if (!seesThrough || Invisibility.isHiding(creature)) {
        return false;
      }
    }
    return !isInTheDark(creature)
        || (monster.is(Flag.CAN_SEE_IN_DARK) && monster.is(Flag.XRAYS) && isUndeadByBirth(monster));
  }

  /**
   * Whether it knows where the creature is, by sight or by sound. Trying may give away one who is
   * hiding.
   */
  public boolean detects(GameObject monster, GameObject creature) {
    if (Creatures.isDungeonMaster(creature)) {
      return false;
    }
    if (sees(monster, creature)) {
      if (Invisibility.isHiding(creature)) {
        Invisibility.reveal(creature);
        Player.tell(creature, NOTICED, "The light that you carry gives you away.");
      }
      return true;
    }
    boolean hiding = Invisibility.isHiding(creature);
    Bearing bearing = creature.isInvisible() && !hiding ? null : Bearing.between(monster, creature);
    if (bearing == null || bearing.distance() > MOST_HEARING) {
      return false;
    }
    int advantage =
        hiding
            ? monster.get(IntField.LEVEL) / 2
                + monster.get(IntField.INT) / 5
                - hidingLevel(creature)
            : 0;
    int baseRadius =
        hiding
            ? LEAST_RADIUS + advantage / 5
            : Math.max(monster.get(IntField.WIS) / 5 + 1, LEAST_RADIUS);
    return bearing.distance() <= hearing(monster, creature, baseRadius, bearing)
        && (!hiding || searches(monster, creature, advantage, bearing));
  }

  private int hearing(GameObject monster, GameObject creature, int baseRadius, Bearing bearing) {
    int radius = creature.is(Flag.STEALTH) ? baseRadius / 2 : baseRadius;
    Square square = monster.location();
    if (square == null || !isInTheDark(creature)) {
      return radius;
    }
    int darkness = square.map().darkness();
    // Infravision helps to find all but the undead.
    radius +=
        monster.is(Flag.CAN_SEE_IN_DARK) && !isUndeadByBirth(creature)
            ? darkness / 2
            : -darkness / 2;
    return darkness < MapHeader.MAX_DARKNESS && bearing.isAdjacent() ? Math.max(radius, 1) : radius;
  }

  private boolean searches(GameObject monster, GameObject hider, int advantage, Bearing bearing) {
    int chance = (monster.get(IntField.INT) / 5 + 5 * advantage) / (hider.is(Flag.STEALTH) ? 3 : 1);
    if (bearing.isAdjacent() && dice.below(100) <= chance) {
      Player.tell(hider, NOTICED, "The " + monster.name() + " has found you.");
      Invisibility.reveal(hider);
      return true;
    }
    boolean heard = dice.below(50) <= chance;
    if (heard) {
      Player.tell(hider, NOTICED, "The " + monster.name() + " turns your way.");
    }
    return heard;
  }

  private static int hidingLevel(GameObject hider) {
    return requireNonNullElse(Skills.find(hider, SkillKind.HIDING), hider).get(IntField.LEVEL);
  }

  private static boolean isUndeadByBirth(GameObject creature) {
    return creature.archetype().is(Flag.UNDEAD);
  }

  private boolean isInTheDark(GameObject creature) {
    Square square = creature.location();
    if (square == null || square.map().darkness() == 0 || creature.get(IntField.GLOW_RADIUS) > 0) {
      return false;
    }
    Lighting lighting = creature.role(Lighting.class, Lighting::new);
    if (lighting.tick != clock.ticks()) {
      lighting.tick = clock.ticks();
      lighting.lit = isLit(square);
    }
    return !lighting.lit;
  }

  private static boolean isLit(Square centre) {
    for (Offset at : IN_RANGE_OF_LIGHT) {
      Square square = centre.relative(at.dx(), at.dy());
      if (square != null
          && at.dx() * at.dx() + at.dy() * at.dy() < square.light() * square.light()) {
        return true;
      }
    }
    return false;
  }
}

package org.crosswind.game.missiles;

import com.google.common.primitives.Ints;
import java.util.stream.Stream;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Launches a thrown object. Choosing what to throw is up to the skill or the monster. */
public final class Throws {
  /** The item is about to be thrown. A listener may destroy it. */
  public record Throwing(GameObject thrower, GameObject item, Direction direction) {}

  private static final int DUST = 2;
  private static final int PAPER_OR_CLOTH = 1 | 128;
  private static final int LEATHER = 8;
  private static final int ORGANIC = 32;

  private final Flight flight;
  private final Remains remains;
  private final ObjectFactory objects;
  private final StatBonuses bonuses;
  private final Events events;

  public Throws(
      Flight flight, Remains remains, ObjectFactory objects, StatBonuses bonuses, Events events) {
    this.flight = flight;
    this.remains = remains;
    this.objects = objects;
    this.bonuses = bonuses;
    this.events = events;
  }

  /**
   * Throws one of a stack from the thrower's square, and tells whether it flew. What is too heavy
   * or has no room to fly falls at the thrower's feet.
   *
   * @param skill what gives the aim and gets the experience; without one, the thrower's level aims
   */
  public boolean launch(
      GameObject part, GameObject stack, Direction direction, @Nullable GameObject skill) {
    GameObject thrower = part.head();
    if (stack.is(Flag.STARTEQUIP) || stack.get(IntField.WEIGHT) <= 0) {
      Player.tell(
          thrower, MessageType.SKILL_ERROR.plain(), "The " + stack.name() + " cannot be thrown.");
      return false;
    }
    events.fire(new Throwing(thrower, stack, direction));
    Square from = part.location();
    if (stack.isDestroyed() || from == null) {
      return false;
    }
    GameObject spell =
        stack.type() == ObjectType.POTION && stack.get(IntField.SUBTYPE) == DUST
            ? stack.inventory().find(ObjectType.SPELL)
            : null;
    if (spell != null && events.handler(SpellCaster.CALL).cast(thrower, stack, spell, direction)) {
      Player.tell(
          thrower,
          Tone.APPLIED,
          "The " + stack.name() + " scatters, and casts " + spell.name() + ".");
      stack.consume(1);
      return true;
    }
    int power = power(thrower, stack);
    GameObject item = objects.split(stack, 1);
    item.set(Flag.APPLIED, false);
    if (power <= 1 || direction == Direction.STAY || Flight.isWall(from.next(direction))) {
      Player.tell(
          thrower,
          MessageType.SKILL_FAILURE.plain(),
          "The "
              + item.name()
              + (power <= 1 ? " is too much for you, and" : "")
              + " lands at your feet.");
      remains.place(item, from);
      return false;
    }
    int level = (skill == null ? thrower : skill).get(IntField.LEVEL);
    GameObject carrier = carrier(item, direction, power);
    carrier.add(
        IntField.WC,
        (long) -level - bonuses.whole(StatBonuses.Table.DEX_BONUS, thrower.get(IntField.DEX)));
    carrier.set(TextField.SKILL, skill == null ? null : skill.get(TextField.SKILL));
    TurnCost.turns(thrower, 50.0 / Ints.constrainToRange(2 * power / 3 + 20 + level, 10, 100));
    flight.release(carrier, thrower, from);
    return true;
  }

  /** The strength behind a throw: more for a light thing, and less under a heavy load. */
  private int power(GameObject thrower, GameObject item) {
    int strength = thrower.get(IntField.STR);
    double halfWeightLimit =
        Math.max(1, bonuses.get(StatBonuses.Table.STR_WEIGHT_LIMIT, strength) / 2);
    double loadFactor =
        thrower.type() == ObjectType.PLAYER
            ? Math.min(1, 2 - (double) thrower.carrying() / halfWeightLimit)
            : 1;
    return (int)
        Math.min(
            bonuses.maxStat(),
            Math.floor(strength * loadFactor)
                * halfWeightLimit
                / (3.0 * item.get(IntField.WEIGHT)));
  }

  private GameObject carrier(GameObject item, Direction direction, int power) {
    int weight = item.get(IntField.WEIGHT);
    int material = item.get(IntField.MATERIAL);
    int damage =
        bonuses.whole(StatBonuses.Table.STR_DAMAGE_BONUS, power) / 3
            + bonuses.whole(StatBonuses.Table.STR_DAMAGE_BONUS, weight / 2000)
            + weight / 15_000
            - 2;
    int wc = 25 - bonuses.whole(StatBonuses.Table.STR_HIT_BONUS, power);
    int range = power * 3 / 5;
    double speed = Math.min(1, (bonuses.get(StatBonuses.Table.DEX_SPEED_BONUS, power) + 1) / 1.5);
    if (item.is(Flag.IS_THROWN)) {
      range += power / 3;
      damage += item.get(IntField.DAM) + item.get(IntField.MAGIC) + 2;
      wc -= item.get(IntField.MAGIC) + item.get(IntField.WC);
    } else {
      boolean paperOrCloth = (material & PAPER_OR_CLOTH) != 0;
      damage -=
          (paperOrCloth ? 5 : 0)
              + ((material & ORGANIC) != 0 ? 3 : 0)
              + ((material & LEATHER) != 0 ? 1 : 0);
      wc += paperOrCloth ? 3 : 0;
      speed *= (paperOrCloth ? 0.8 : 1) * (weight > 500 ? 0.4 : weight > 50 ? 0.5 : 1);
    }
    GameObject carrier = objects.create(item.snapshotAlone());
    carrier.set(IntField.TYPE, ObjectType.THROWN_OBJECT.number());
    Stream.of(Flag.CHANGING, Flag.IS_USED_UP, Flag.ALIVE, Flag.MONSTER, Flag.GENERATOR)
        .forEach(flag -> carrier.set(flag, false));
    carrier.set(IntField.NROF, 0);
    carrier.set(IntField.DAM, Math.max(0, damage));
    carrier.set(IntField.WC, wc);
    ThrownFields.setRange(carrier, range);
    Flight.aim(carrier, direction, speed);
    carrier.inventory().addApart(item);
    return carrier;
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.monsters.Targeting;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.Footprint;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The golem of a summoning spell, which a player steers by firing. It walks or strikes the way it
 * was last sent, and each turn costs it a hit point.
 */
public record Golems(
    Ranges ranges,
    Movement movement,
    Melee melee,
    Remains remains,
    Targeting targeting,
    Animator animator)
    implements ActiveBehaviour, Ranges.Mode {
  private static final Tone PET = MessageType.SPELL_PET.plain();

  private static final class ControlledGolem {
    @Nullable GameObject golem;
  }

  public static @Nullable GameObject of(Player player) {
    ControlledGolem controlled = player.body().role(ControlledGolem.class);
    return controlled == null || controlled.golem == null || !controlled.golem.isInPlay()
        ? null
        : controlled.golem;
  }

  /** Gives the player control of a golem that has just been placed. */
  void control(Player player, GameObject golem) {
    player.body().role(ControlledGolem.class, ControlledGolem::new).golem = golem;
    targeting.noteFriend(golem);
    ranges.select(player, Ranges.Slot.GOLEM);
  }

  static void makeGolem(GameObject creature, Direction direction) {
    creature.set(IntField.TYPE, ObjectType.GOLEM.number());
    creature.set(Flag.MONSTER, false);
    creature.set(Flag.FRIENDLY, true);
    creature.set(IntField.DIRECTION, direction.number());
  }

  public void dismiss(Player player) {
    GameObject golem = of(player);
    if (golem != null) {
      remains.destroy(golem);
    }
  }

  /** Clears the golem range slot once the golem is gone. */
  public void watch(Player player) {
    ControlledGolem controlled = player.body().role(ControlledGolem.class);
    if (controlled != null && controlled.golem != null && !controlled.golem.isInPlay()) {
      controlled.golem = null;
      player.orders().setHeading(Direction.STAY);
      var unused = ranges.selected(player);
    }
  }

  /** Moves the golem to its owner after a change of map, or destroys it if there is no room. */
  public void follow(Player player) {
    GameObject golem = of(player);
    Square room = golem == null ? null : movement.roomNear(golem, player.square());
    if (golem != null && room != null) {
      movement.moveQuietly(golem, room);
    } else {
      dismiss(player);
    }
  }

  @Override
  public @Nullable GameObject readied(Player player) {
    return of(player);
  }

  @Override
  public String label(GameObject golem) {
    return "Range: golem (" + golem.name() + ")";
  }

  @Override
  public void fire(Player player, GameObject golem, Direction direction) {
    golem.set(IntField.DIRECTION, direction.number());
    animator.face(golem, direction);
  }

  @Override
  public void onTurn(GameObject golem) {
    if (golem.is(Flag.MONSTER) || golem.head() != golem) {
      return;
    }
    GameObject owner = Owners.of(golem);
    golem.add(IntField.HP, -1);
    Direction direction = Direction.headingOf(golem);
    if (owner == null || golem.get(IntField.HP) < 0) {
      String farewell = golem.get(TextField.MSG);
      if (owner != null && farewell != null) {
        Player.tell(owner, PET, farewell.strip());
      }
      remains.destroy(golem);
    } else if (direction != Direction.STAY && !movement.step(golem, direction)) {
      for (Square square : Footprint.of(golem)) {
        Square ahead = square.next(direction);
        GameObject victim = ahead == null ? null : ahead.find(other -> other.head().is(Flag.ALIVE));
        if (victim != null && victim.head() != golem && !golem.isDestroyed()) {
          strike(golem, owner, victim.head());
        }
      }
    }
  }

  /** A golem spares its owner, and creatures of its own races. */
  private void strike(GameObject golem, GameObject owner, GameObject victim) {
    if (victim == owner || Worship.lists(golem, TextField.RACE, victim)) {
      Player.tell(
          owner,
          PET,
          "Your "
              + golem.name()
              + " will not harm "
              + (victim == owner ? "you" : victim.name())
              + ".");
    } else {
      melee.attack(golem, victim);
    }
  }
}

package org.crosswind.game.movement;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Direction;
import org.crosswind.world.Footprint;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Moves objects over maps, and lets what they leave and land on react. */
public final class Movement {
  /**
   * A player is now on another map, by an exit or onto a tiled map. The old map is null on entering
   * the game, and the new one on leaving it.
   */
  public record ChangedMap(Player player, @Nullable GameMap from, @Nullable GameMap to) {}

  /** Two traps that throw things at each other would otherwise never stop. */
  private static final int MAX_CHAIN = 100;

  private static final int MAX_REACTIONS = 10_000;

  /** How far from a blocked square an arrival may be put. */
  private static final int SPREAD = 3;

  /** The key on a creature that is using the hiding skill. Its steps make no sound. */
  @Internal public static final String HIDING = "hiding";

  /** In grams. */
  private static final int LIGHTEST_HEARD = 100;

  private final Behaviours behaviours;
  private final Events events;
  private final Dice dice;
  private final @Nullable Sounds sounds;
  private int chain;
  private int reactions;

  public Movement(Behaviours behaviours, Events events, Dice dice) {
    this(behaviours, events, dice, null);
  }

  Movement(Behaviours behaviours, Events events, Dice dice, @Nullable Sounds sounds) {
    this.sounds = sounds;
    this.behaviours = behaviours;
    this.events = events;
    this.dice = dice;
  }

  /** Dungeon masters walk through anything, and nothing slows them. */
  public static boolean passesAll(GameObject mover) {
    return Creatures.isDungeonMaster(mover);
  }

  /** Takes one step if the way is free, and tells whether it was. */
  public boolean step(GameObject mover, Direction direction) {
    Square from = mover.square();
    Square to = from == null || direction == Direction.STAY ? null : from.next(direction);
    Player player = Player.of(mover);
    if (to == null || !((player != null && player.passesWalls()) || fits(mover, to))) {
      return false;
    }
    if (sounds != null && hasFootsteps(mover)) {
      sounds.play(Notice.SoundKind.GROUND, mover, Direction.STAY, "step");
    }
    move(mover, to, mover);
    return true;
  }

  private static boolean hasFootsteps(GameObject mover) {
    return mover.is(Flag.ALIVE)
        && mover.get(IntField.MOVE_TYPE) == Moves.WALK
        && mover.get(IntField.WEIGHT) >= LIGHTEST_HEARD
        && !(mover.isInvisible() && mover.extra(HIDING) != null);
  }

  /** Whether the object could stand with its first square there. */
  public boolean fits(GameObject mover, Square square) {
    if (bars(square, mover)) {
      return false;
    }
    for (Archetype.Part part : mover.archetype().parts()) {
      Square under = square.relative(part.dx(), part.dy());
      if (under == null || bars(under, mover)) {
        return false;
      }
    }
    return true;
  }

  private boolean bars(Square square, GameObject mover) {
    int moves = mover.get(IntField.MOVE_TYPE);
    boolean walled = square.blocks(moves);
    if (!walled && !square.hasLiving()) {
      return false;
    }
    int barred = 0;
    for (GameObject other = square.bottom(); other != null; other = other.above()) {
      if (other.head() != mover) {
        if (other.is(Flag.ALIVE) && other.type() != ObjectType.DOOR) {
          return true;
        }
        barred |=
            walled && other.get(IntField.MOVE_BLOCK) != 0 && !admits(other, mover)
                ? other.get(IntField.MOVE_BLOCK)
                : 0;
      }
    }
    return walled && Moves.blocked(moves, barred & square.barredMoves());
  }

  private boolean admits(GameObject barrier, GameObject mover) {
    return behaviours.of(barrier).stream().anyMatch(behaviour -> behaviour.admits(barrier, mover));
  }

  /**
   * The square if the object fits there, or else one of the nearest where it does, not beyond a
   * wall; null if there is none.
   */
  public @Nullable Square roomNear(GameObject mover, Square centre) {
    int moves = mover.get(IntField.MOVE_TYPE);
    return anyOf(
        Neighbourhood.nearest(
            centre, SPREAD, square -> !square.blocks(moves), square -> hasRoom(mover, square)));
  }

  /** Where a player who comes to a square is put. With no free spot near, that is the square. */
  Square arrivalSpot(GameObject body, Square square) {
    return body.square() == square
        ? square
        : requireNonNullElse(anyOf(FreeSpots.nearest(body, square)), square);
  }

  /** One of the eight squares around the centre where the object fits; null if there is none. */
  public @Nullable Square roomBeside(GameObject mover, Square centre) {
    return anyOf(
        Neighbourhood.adjacent(centre).stream().filter(square -> hasRoom(mover, square)).toList());
  }

  private @Nullable Square anyOf(List<Square> free) {
    return free.isEmpty() ? null : dice.pick(free);
  }

  private boolean hasRoom(GameObject mover, Square square) {
    return fits(mover, square)
        && square.find(other -> other.type() == ObjectType.DOOR && other.is(Flag.ALIVE)) == null;
  }

  /**
   * Moves or puts an object on a square, whatever is in the way. What it leaves and what it lands
   * on react.
   */
  public void move(GameObject mover, Square to, GameObject cause) {
    moveQuietly(mover, to);
    if (mover.square() == to) {
      land(mover, cause);
    }
  }

  /** The same, but nothing on the new square reacts, as on coming through an exit. */
  public void moveQuietly(GameObject mover, Square to) {
    Square from = mover.location();
    List<Square> left = Footprint.of(mover);
    if (mover.square() == null) {
      to.addApart(mover);
    } else {
      to.receive(mover);
    }
    Player player = Player.of(mover);
    if (player != null && (from == null || from.map() != to.map())) {
      events.fire(new ChangedMap(player, from == null ? null : from.map(), to.map()));
    }
    left.forEach(square -> departed(mover, square));
  }

  /** Takes an object off the map, and lets what it lay on react. */
  public void lift(GameObject mover) {
    List<Square> left = Footprint.of(mover);
    mover.remove();
    left.forEach(square -> departed(mover, square));
  }

  /** Lets a square react to something having left it. What has no move_type leaves unnoticed. */
  public void departed(GameObject mover, Square square) {
    for (GameObject other : objectsThatReact(mover, square)) {
      if (other.square() == square
          && mover.get(IntField.MOVE_TYPE) != 0
          && affects(other, IntField.MOVE_OFF, mover)) {
        react(other, mover, null, behaviour -> behaviour.onMoveOff(other, mover));
      }
    }
  }

  /**
   * Lets what lies under an object that has just been placed slow it or act on it, from the top
   * down, until it is no longer there.
   */
  public void land(GameObject mover, GameObject cause) {
    Square home = mover.square();
    for (Square square : Footprint.of(mover)) {
      for (GameObject other : objectsThatReact(mover, square)) {
        Player player = Player.of(mover);
        if (mover.square() != home || (player != null && player.orders().isHeld())) {
          return;
        }
        if (other.square() == square
            && !passesAll(mover)
            && affects(other, IntField.MOVE_SLOW, mover)) {
          TurnCost.ticks(mover, slowPenalty(other, mover));
        }
        if (other.square() == square && affects(other, IntField.MOVE_ON, mover)) {
          react(other, mover, cause, behaviour -> behaviour.onMoveOn(other, mover, cause));
        }
      }
    }
  }

  private static List<GameObject> objectsThatReact(GameObject mover, Square square) {
    if ((square.triggeringMoves() & movesOf(mover)) == 0) {
      return List.of();
    }
    var others = new ArrayList<>(square.landmarks());
    others.removeIf(other -> other.head() == mover);
    return Lists.reverse(others);
  }

  /** Things that cannot move by themselves count as walking. */
  private static int movesOf(GameObject mover) {
    int moves = mover.get(IntField.MOVE_TYPE);
    return moves == 0 ? Moves.WALK : moves;
  }

  /**
   * Whether the move_on, move_off or move_slow applies. It does not if the mover has some way of
   * moving that is neither named there nor blocked.
   */
  private static boolean affects(GameObject other, IntField field, GameObject mover) {
    int moves = movesOf(mover);
    return (moves & other.get(field)) != 0
        && (moves & ~other.get(field) & ~other.get(IntField.MOVE_BLOCK)) == 0;
  }

  /** In ticks. Climbers and woodsmen lose only a quarter of the time on their own ground. */
  private static double slowPenalty(GameObject ground, GameObject mover) {
    boolean skilled =
        mover.type() == ObjectType.PLAYER
            && ((ground.is(Flag.IS_HILLY) && Skills.find(mover, SkillKind.CLIMBING) != null)
                || (ground.is(Flag.IS_WOODED) && Skills.find(mover, SkillKind.WOODSMAN) != null));
    return ground.get(RealField.MOVE_SLOW_PENALTY) / (skilled ? 4 : 1);
  }

  /** Nothing but exits and signs notices a dungeon master. */
  private void react(
      GameObject other,
      GameObject mover,
      @Nullable GameObject cause,
      Consumer<Behaviour> reaction) {
    boolean unnoticed =
        passesAll(mover) && other.type() != ObjectType.EXIT && other.type() != ObjectType.SIGN;
    reactions = chain == 0 ? 0 : reactions;
    if (!unnoticed && chain < MAX_CHAIN && reactions++ < MAX_REACTIONS) {
      chain++;
      try {
        if (!events.stopped(new Triggering(other.head(), cause, mover))) {
          behaviours.of(other).forEach(reaction);
        }
      } finally {
        chain--;
      }
    }
  }
}

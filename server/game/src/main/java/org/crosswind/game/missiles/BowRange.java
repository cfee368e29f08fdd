package org.crosswind.game.missiles;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.AttackEffects;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.BowFields;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** The readied bow as a range attack, in the player's bowmode. */
public final class BowRange implements Ranges.Mode {
  /** As in 1.75, the side arrows hit more easily than the middle one. */
  private static final int SIDE_ARROW_HANDICAP = -5;

  private static final int MAX_TARGET_DISTANCE = 20;

  private final Archery archery;
  private final StatBonuses bonuses;
  private final Gestures gestures;
  private final Dice dice;

  public BowRange(Archery archery, StatBonuses bonuses, Gestures gestures, Dice dice) {
    this.gestures = gestures;
    this.archery = archery;
    this.bonuses = bonuses;
    this.dice = dice;
  }

  @Override
  public @Nullable GameObject readied(Player player) {
    return Inventories.applied(player.body(), ObjectType.BOW);
  }

  @Override
  public String label(GameObject bow) {
    return Ranges.Mode.super.label(bow) + " (" + ammunitionOf(bow) + ")";
  }

  private static String ammunitionOf(GameObject bow) {
    return requireNonNullElse(BowFields.ammunition(bow), "nothing");
  }

  @Override
  public void fire(Player player, GameObject bow, Direction wanted) {
    GameObject body = player.body();
    BowMode mode = BowMode.CHOICE.of(player);
    Direction direction = mode.aim(wanted);
    List<GameObject> arrows = Archery.ammunition(body, bow);
    if (arrows.isEmpty() || direction == Direction.STAY) {
      player.orders().setHeading(Direction.STAY);
      throw new Refusal(
          arrows.isEmpty()
              ? "You are out of "
                  + requireNonNullElse(BowFields.ammunition(bow), "ammunition")
                  + "."
              : "Pick a direction to shoot in.");
    }
    requireRoom(player.square(), direction, mode);

    // Choosing the best arrow takes time.
    int rate =
        BowFields.rateOfFire(bow)
            + (mode == BowMode.BESTARROW
                ? -5
                : bonuses.whole(StatBonuses.Table.DEX_BONUS, body.get(IntField.DEX)));
    body.setSpeedLeft(0.01 - body.speed() * 100 / Math.max(1, rate));
    gestures.begin(player, bow);
    Square here = player.square();
    boolean offFacing =
        direction != wanted && direction != wanted.turn(1) && direction != wanted.turn(-1);
    archery.shoot(
        body,
        bow,
        mode == BowMode.BESTARROW ? best(player, arrows, direction) : arrows.get(0),
        here,
        direction,
        offFacing ? -1 : 0);
    for (int side : new int[] {1, -1}) {
      if (mode == BowMode.THREEWIDE) {
        shootAside(body, bow, here.next(direction.turn(2 * side)), direction);
      } else if (mode == BowMode.SPREADSHOT) {
        shootAside(body, bow, here, direction.turn(side));
      }
    }
  }

  private static void requireRoom(Square from, Direction direction, BowMode mode) {
    PileLimits.requireRoomAlong(from, direction);
    for (int side : new int[] {1, -1}) {
      Square beside = from.next(direction.turn(2 * side));
      if (mode == BowMode.THREEWIDE && beside != null) {
        PileLimits.requireRoomAlong(beside, direction);
      } else if (mode == BowMode.SPREADSHOT) {
        PileLimits.requireRoomAlong(from, direction.turn(side));
      }
    }
  }

  private void shootAside(
      GameObject archer, GameObject bow, @Nullable Square from, Direction direction) {
    List<GameObject> arrows = Archery.ammunition(archer, bow);
    if (from != null && !arrows.isEmpty()) {
      archery.shoot(archer, bow, arrows.get(0), from, direction, SIDE_ARROW_HANDICAP);
    }
  }

  /**
   * With enough Dex and skill, the archer picks the arrow that hurts the first creature in line the
   * most.
   */
  private GameObject best(Player player, List<GameObject> arrows, Direction direction) {
    GameObject body = player.body();
    GameObject target = firstInLine(player.square(), direction);
    return target == null
            || (dice.roll(2, 40) - 2) / 2 > body.get(IntField.DEX) + Skills.levelInUse(body)
        ? arrows.get(0)
        : Collections.max(arrows, Comparator.comparingLong(arrow -> expectedDamage(arrow, target)));
  }

  private static @Nullable GameObject firstInLine(Square from, Direction direction) {
    Square square = from.next(direction);
    for (int steps = 1;
        steps < MAX_TARGET_DISTANCE && square != null && !square.hasLiving();
        steps++) {
      square = Flight.isWall(square) || square.blocksView() ? null : square.next(direction);
    }
    return square == null ? null : Brawling.targetOn(square);
  }

  private static long expectedDamage(GameObject arrow, GameObject target) {
    int types = arrow.get(IntField.ATTACKTYPE);
    boolean slays = AttackEffects.slays(arrow, target);
    int resistance =
        AttackType.ALL.stream()
            .filter(type -> type.isIn(types))
            .mapToInt(type -> target.get(type.resistance()))
            .min()
            .orElse(target.get(IntField.RESIST_PHYSICAL));
    return slays && AttackType.DEATH.isIn(types)
        ? Long.MAX_VALUE
        : (2L + arrow.get(IntField.MAGIC) + arrow.get(IntField.DAM))
            * (slays ? 3 : 1)
            * (100L - resistance);
  }
}

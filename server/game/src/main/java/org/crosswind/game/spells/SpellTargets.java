package org.crosswind.game.spells;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.traps.TrapTerms;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Finds the squares and creatures that a spell is meant for. */
final class SpellTargets {
  /** The furthest that the line or area of an instant spell reaches. */
  static final int MAX_REACH = 64;

  private SpellTargets() {}

  static boolean blocks(@Nullable Square square, Attributes mover) {
    return square == null || square.blocks(mover.get(IntField.MOVE_TYPE));
  }

  static boolean blocksFlying(Square square) {
    return square.blocks(Moves.FLY_LOW);
  }

  /** Up to so many squares in a line from the caster, ending before the first that stops it. */
  static List<Square> line(Cast cast, Direction direction, int length, Predicate<Square> stops) {
    var line = new ArrayList<Square>();
    Square square = direction == Direction.STAY ? null : cast.origin().next(direction);
    for (;
        square != null && line.size() < Math.min(length, MAX_REACH) && !stops.test(square);
        square = square.next(direction)) {
      line.add(square);
    }
    return line;
  }

  /** The squares that an area spell covers, each once, walls or no walls. */
  static List<Square> area(Square centre, int steps) {
    return ImmutableSet.copyOf(Neighbourhood.byRows(centre, Math.min(steps, MAX_REACH))).asList();
  }

  /**
   * The area of destruction, faery fire and earth to dust, which ends a square short to the south
   * and east.
   */
  static List<Square> shortArea(Square centre, int steps) {
    int reach = Math.min(steps, MAX_REACH);
    return ImmutableSet.copyOf(
            Neighbourhood.rectangle(
                centre, new Offset(-reach, -reach), new Offset(reach - 1, reach - 1)))
        .asList();
  }

  /** Each living thing on the squares, once. */
  static List<GameObject> living(List<Square> squares) {
    return squares.stream()
        .filter(Square::hasLiving)
        .flatMap(square -> square.objects().stream())
        .map(GameObject::head)
        .filter(object -> object.is(Flag.ALIVE))
        .distinct()
        .toList();
  }

  /**
   * The first monster in line that is nearer than the range, with no wall between and no square
   * that blocks this spell or prayer.
   */
  static GameObject monsterInLine(Cast cast, int range) {
    boolean prayer = cast.spell().get(IntField.GRACE) != 0;
    return living(
            line(
                cast,
                cast.aim(),
                range - 1,
                square ->
                    blocksFlying(square)
                        || (prayer ? Ground.stopsPrayers(square) : Ground.stopsSpells(square))))
        .stream()
        .filter(creature -> creature.is(Flag.MONSTER) && creature != cast.caster().head())
        .findFirst()
        .orElseThrow(() -> new Refusal("There is no monster within reach that way."));
  }

  /**
   * Whom a helpful spell lands on: a player it is aimed at, or else the caster. A rune helps
   * whoever is on it, and a monster's pet its owner.
   */
  static GameObject beneficiary(Cast cast) {
    GameObject caster = cast.caster().head();
    if (caster.type() != ObjectType.PLAYER && !TrapTerms.isTrap(caster)) {
      GameObject owner = Owners.responsible(caster);
      return owner.is(Flag.MONSTER) ? owner : caster;
    }
    Square ahead = cast.direction() == Direction.STAY ? null : cast.origin().next(cast.direction());
    GameObject other = ahead == null ? null : ahead.find(ObjectType.PLAYER);
    return other != null
        ? other
        : caster.type() == ObjectType.PLAYER
            ? caster
            : Needs.present(cast.origin().find(ObjectType.PLAYER), "Nobody is there.");
  }

  static GameObject marked(Cast cast, Tone refusal, String what) {
    return Needs.present(cast.onlyPlayer().marked(), refusal, "Mark " + what + " first.");
  }

  static void requireDirection(Cast cast) {
    Refusal.unless(
        cast.direction() != Direction.STAY, Cast.ERROR, "Pick a direction to cast that in.");
  }

  static void requireClearWay(boolean clear) {
    Refusal.unless(clear, Cast.ERROR, "Something is in the way.");
  }

  /** Refuses a player who is aboard a transport. */
  static void requireOnFoot(Player player, Tone refusal) {
    Refusal.unless(
        player.body().square() != null, refusal, "You must be on your own feet for that.");
  }
}

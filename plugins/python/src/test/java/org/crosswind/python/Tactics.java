package org.crosswind.python;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** How a bot fights, retreats and rests. */
final class Tactics {
  private static final int RETREAT_PERCENT = 60;
  private static final int RESTED_PERCENT = 90;
  private static final int SAFE_DISTANCE = 3;
  private static final int RETREAT_REACH = 25;
  private static final int HUNTING_REACH = 7;
  private static final int BULLET_RANGE = 6;
  private static final int REST_TICKS = 8;
  private static final String HEALING = "minor healing";

  private final Bot bot;
  private final Pathfinder paths;
  private boolean recovering;
  private int spellsCast;

  Tactics(Bot bot, Pathfinder paths) {
    this.bot = bot;
    this.paths = paths;
  }

  /** How many times the bot has paid for its attack spell. */
  int spellsCast() {
    return spellsCast;
  }

  /** Spends a turn on staying alive if that is needed, and tells whether it was. */
  boolean defend() {
    // Rest does not heal the starving.
    recovering = bot.stat(IntField.FOOD) > 0 && (recovering ? !isRested() : isSpent());
    if (recovering && recover()) {
      return true;
    }
    Direction way = wayToFoe();
    if (way != null) {
      attack(way);
    }
    return way != null;
  }

  /** Spends a turn on going for a generator that is near, and tells whether there was one. */
  boolean hunt() {
    Deque<Square> walk =
        paths.nearestOpen(
            square -> {
              GameObject foe = targetOn(square);
              return foe != null && !foe.is(Flag.MONSTER);
            },
            HUNTING_REACH);
    if (walk != null) {
      advance(walk.element());
    }
    return walk != null;
  }

  /** Spends a turn on going for the nearest foe, and tells whether any could be reached. */
  boolean seekFoe() {
    Deque<Square> walk = paths.nearest(square -> targetOn(square) != null, Navigator.ANY_DISTANCE);
    if (walk != null) {
      advance(walk.element());
    }
    return walk != null;
  }

  /** An exit can put the bot on the same square as a foe, and it cannot strike there. */
  private GameObject targetOn(Square square) {
    return square == bot.square() ? null : Pathfinder.foeOn(square);
  }

  /** Steps onto a square beside the bot, or attacks what is there. */
  void advance(Square next) {
    Direction way = bot.square().offsetTo(next).direction();
    if (Pathfinder.foeOn(next) != null) {
      attack(way);
    } else {
      bot.type(way.title());
    }
  }

  private int percent(IntField now, IntField most) {
    return 100 * bot.stat(now) / Math.max(1, bot.stat(most));
  }

  private boolean isSpent() {
    return percent(IntField.HP, IntField.MAXHP) < RETREAT_PERCENT
        || (bot.vocation == Vocation.WIZARD && bot.knows(bot.vocation.spell) && !canPay());
  }

  private boolean isRested() {
    return percent(IntField.HP, IntField.MAXHP) >= RESTED_PERCENT
        && (bot.vocation != Vocation.WIZARD
            || percent(IntField.SP, IntField.MAXSP) >= RESTED_PERCENT);
  }

  /** Rests if it is safe, or else retreats. A bot that is cornered can do neither. */
  private boolean recover() {
    if (bot.site().isDangerous() && !isSafe(bot.square()) && takeStairs()) {
      return true;
    }
    Deque<Square> walk = paths.nearestOpen(this::isSafe, RETREAT_REACH);
    if (walk == null) {
      return false;
    } else if (!walk.isEmpty()) {
      advance(walk.element());
    } else if (bot.vocation != Vocation.PRIEST || !allowsSpells()) {
      bot.pause(REST_TICKS);
    } else if (bot.stat(IntField.GRACE) < bot.stat(IntField.MAXGRACE)) {
      bot.type("use_skill praying");
    } else if (bot.knows(HEALING)) {
      bot.type("invoke " + HEALING);
    } else {
      bot.pause(REST_TICKS);
    }
    return true;
  }

  /** Monsters do not follow through an exit, so it is the best retreat if the way is clear. */
  private boolean takeStairs() {
    GameMap map = bot.square().map();
    Spot out = bot.site().wayOut(map);
    Square stairs = map.square(out.x(), out.y());
    Deque<Square> walk = paths.nearestOpen(square -> square == stairs, RETREAT_REACH);
    if (walk == null) {
      return false;
    } else if (walk.isEmpty()) {
      bot.applyExit();
    } else {
      advance(walk.element());
    }
    return true;
  }

  private boolean isSafe(Square square) {
    if (square != bot.square() && (!paths.isOpen(square) || Pathfinder.carriesOff(square))) {
      return false;
    }
    return square.find(ObjectType.SPELL_EFFECT) == null && !isThreatened(square);
  }

  /** Whether a monster could walk up to the square in a few steps. */
  private static boolean isThreatened(Square centre) {
    var seen = new HashSet<>(Set.of(centre));
    List<Square> ring = List.of(centre);
    for (int steps = 0; steps < SAFE_DISTANCE; steps++) {
      var outer = new ArrayList<Square>();
      for (Square inner : ring) {
        for (Direction way : Direction.COMPASS) {
          Square square = inner.next(way);
          if (square != null && !square.blocks(Moves.WALK) && seen.add(square)) {
            if (hasMonster(square)) {
              return true;
            }
            outer.add(square);
          }
        }
      }
      ring = outer;
    }
    return false;
  }

  private static boolean hasMonster(Square square) {
    GameObject foe = Pathfinder.foeOn(square);
    return foe != null && foe.head().is(Flag.MONSTER);
  }

  /**
   * The way to the nearest monster that can be struck from here. Mice and the like breed as fast as
   * they are killed, so a healthy bot ignores them.
   */
  private Direction wayToFoe() {
    int range = bot.vocation == Vocation.WIZARD && canCast() ? BULLET_RANGE : 1;
    Direction nearest = null;
    for (Direction way : Direction.COMPASS) {
      Square square = bot.square();
      for (int steps = 1; steps <= range && square != null; steps++) {
        square = square.next(way);
        if (hasMonster(square)
            && (recovering || !Pathfinder.foeOn(square).head().is(Flag.GENERATOR))) {
          nearest = way;
          range = steps - 1;
        } else if (square != null && !paths.isOpen(square)) {
          break;
        }
      }
    }
    return nearest;
  }

  private void attack(Direction way) {
    GameObject beside = Pathfinder.foeOn(bot.square().next(way));
    if (canCast() && (bot.vocation == Vocation.WIZARD || beside.head().is(Flag.UNDEAD))) {
      int before = bot.stat(pool());
      bot.type("face " + way.title());
      bot.type("invoke " + bot.vocation.spell);
      spellsCast += bot.stat(pool()) < before ? 1 : 0;
    } else {
      bot.type(way.title());
    }
  }

  private boolean canCast() {
    return bot.vocation.spell != null
        && bot.knows(bot.vocation.spell)
        && canPay()
        && allowsSpells();
  }

  private IntField pool() {
    return bot.vocation == Vocation.PRIEST ? IntField.GRACE : IntField.SP;
  }

  private boolean canPay() {
    GameObject spell = SpellLore.known(bot.body(), bot.vocation.spell);
    SpellCosts costs = bot.stage.core().spellCosts;
    int level = bot.stat(IntField.LEVEL);
    return bot.stat(pool()) >= Math.max(costs.mana(spell, level), costs.grace(spell, level));
  }

  private boolean allowsSpells() {
    Flag ban = bot.vocation == Vocation.PRIEST ? Flag.DAMNED : Flag.NO_MAGIC;
    return bot.square().find(thing -> thing.is(ban)) == null;
  }
}

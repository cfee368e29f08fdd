package org.crosswind.game.traps;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;

/** Finds and disarms runes and traps. Experience is the caller's business. */
public final class TrapLore {
  private final Traps traps;
  private final Fortune fortune;

  public TrapLore(Traps traps, Fortune fortune) {
    this.traps = traps;
    this.fortune = fortune;
  }

  /**
   * The traps on and around a square, with those inside doors and chests but not those that
   * creatures carry.
   */
  public static List<GameObject> around(Square centre) {
    return Neighbourhood.clockwise(centre, 1).stream()
        .flatMap(square -> square.objects().stream())
        .filter(object -> !Creatures.isPlayerOrMonster(object))
        .flatMap(object -> Stream.concat(object.contents().stream(), Stream.of(object)))
        .filter(TrapTerms::isTrap)
        .toList();
  }

  /** Rolls for whether the searcher notices the trap, and says so if they do. */
  public boolean spot(GameObject searcher, GameObject trap) {
    var terms = new TrapTerms(trap);
    Square square = searcher.location();
    long odds =
        5
            * ((square == null ? 0L : square.map().difficulty())
                + terms.level()
                + terms.stealth()
                - searcher.get(IntField.LEVEL));
    boolean seen =
        terms.stealth() == 1 || fortune.high(searcher, 0, 99) > Math.max(5, Math.min(95, odds));
    if (seen) {
      Player.tell(searcher, Tone.SUCCESS, "You notice a trap: " + trap.name() + ".");
    }
    return seen;
  }

  /** Shows the trap and makes it known for good. Tells whether it was hidden until now. */
  public boolean reveal(GameObject trap) {
    traps.show(trap);
    var terms = new TrapTerms(trap);
    boolean hidden = !terms.isKnown();
    if (hidden) {
      terms.makeKnown();
    }
    return hidden;
  }

  /**
   * Tries to destroy the trap, tells the disarmer how it went, and returns whether it worked.
   *
   * @param risky whether a failure may set the trap off
   */
  public boolean disarm(GameObject disarmer, GameObject trap, int skillLevel, boolean risky) {
    int edge = skillLevel - new TrapTerms(trap).level() + disarmer.get(IntField.DEX) / 2;
    traps.show(trap);
    if (fortune.low(disarmer, 0, Ints.constrainToRange(5 - edge, 2, 20) - 1) == 0) {
      Player.tell(disarmer, Tone.SUCCESS, "You make the " + trap.name() + " harmless.");
      trap.destroy();
      return true;
    }
    Player.tell(disarmer, Tone.FAILURE, "The " + trap.name() + " is still armed.");
    if (risky && fortune.low(disarmer, 0, Math.max(2, edge - 6) - 1) == 0) {
      Player.tell(disarmer, Tone.SUCCESS, "Worse, your hand slips!");
      traps.spring(trap, disarmer);
    }
    return false;
  }
}

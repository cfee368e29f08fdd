package org.crosswind.game.magic;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Creatures;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Tells the squares on which spells or prayers cannot be cast. Anything marked no_magic stops
 * spells on its square, and anything damned stops prayers.
 */
public final class Ground {
  private static final class Exemption {
    boolean waived;
  }

  private Ground() {}

  public static boolean stopsSpells(Square square) {
    return square.find(object -> object.is(Flag.NO_MAGIC)) != null;
  }

  public static boolean stopsPrayers(Square square) {
    return square.find(object -> object.is(Flag.DAMNED)) != null;
  }

  /** Dungeon masters cast anywhere, unless they turn that off. */
  public static boolean exempts(GameObject caster) {

    return Creatures.isDungeonMaster(caster)
        && !caster.role(Exemption.class, Exemption::new).waived;
  }

  public static void setExempt(Player master, boolean exempt) {
    master.body().role(Exemption.class, Exemption::new).waived = !exempt;
  }
}

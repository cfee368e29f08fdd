package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Awards;
import org.crosswind.world.GameObject;

/**
 * The rules of exits that need more than movement: who may use a private portal, and what passing
 * through does to a player.
 */
public final class Portals {
  /** The mark that the first casting of a town portal leaves. */
  private static final String PORTAL_ANCHOR = "Town portal destination";

  private final Roster roster;
  private final Harm harm;

  public Portals(Roster roster, Harm harm) {
    this.roster = roster;
    this.harm = harm;
  }

  /**
   * A portal with an owner is open to the owner and the owner's party, while the owner is playing.
   */
  public boolean admits(GameObject exit, Player player) {
    String name = new ExitTerms(exit).owner();
    if (name == null) {
      return true;
    }
    Player owner = roster.named(name);
    return owner != null && (owner == player || Awards.inOneParty(owner.body(), player.body()));
  }

  public void passed(Player player, GameObject exit) {
    var terms = new ExitTerms(exit);
    GameObject anchor =
        terms.movesBed()
            ? player.body().inventory().find(item -> MarkFields.isMark(item, PORTAL_ANCHOR))
            : null;
    if (anchor != null) {
      anchor.destroy();
    }
    if (terms.damage() > 0) {
      harm.deal(player.body(), exit, terms.damage(), exit.get(IntField.ATTACKTYPE));
    }
  }
}

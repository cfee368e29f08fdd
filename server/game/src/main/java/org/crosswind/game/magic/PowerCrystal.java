package org.crosswind.game.magic;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The power crystal, which stores up to its maxsp of mana. It takes half of a full user's, and tops
 * up anyone else.
 */
public final class PowerCrystal implements Behaviour {
  @Override
  public boolean onApply(GameObject self, GameObject user) {
    long lack = (long) user.get(IntField.MAXSP) - user.get(IntField.SP);
    int capacity = self.get(IntField.MAXSP);
    long stored =
        lack <= 0
            ? Math.max(
                0, Math.min((long) capacity - self.get(IntField.SP), user.get(IntField.SP) / 2))
            : -Math.min(lack, Math.max(0, self.get(IntField.SP)));
    user.add(IntField.SP, -stored);
    self.add(IntField.SP, stored);
    // It sparkles faster the more it holds.
    self.set(RealField.SPEED, (double) self.get(IntField.SP) / Math.max(1, capacity));
    Player.tell(
        user,
        Tone.APPLIED,
        (stored == 0
                ? ""
                : stored > 0
                    ? "You store " + stored + " mana. "
                    : "You draw " + -stored + " mana. ")
            + "The "
            + self.name()
            + " holds "
            + self.get(IntField.SP)
            + " of "
            + capacity
            + ".");
    return true;
  }
}

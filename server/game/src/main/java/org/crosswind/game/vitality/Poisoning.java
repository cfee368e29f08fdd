package org.crosswind.game.vitality;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The poisoning object in a poisoned creature. It hurts on each turn, until its food, which
 * is_used_up counts down, is spent.
 */
public final class Poisoning implements ActiveBehaviour {
  private final Harm harm;
  private final Afflictions afflictions;

  public Poisoning(Harm harm, Afflictions afflictions) {
    this.harm = harm;
    this.afflictions = afflictions;
  }

  @Override
  public void onTurn(GameObject self) {
    GameObject host = self.holder();
    if (host == null || !host.is(Flag.ALIVE) || UsedUpFields.turnsLeft(self) <= 1) {
      afflictions.end(self);
      return;
    }
    if (host.type() == ObjectType.PLAYER) {
      host.add(IntField.FOOD, -1);
      Player.tell(host, Ailment.ONSET, Ailment.POISON_HURTS);
    }
    harm.deal(host, self, self.get(IntField.DAM), AttackType.INTERNAL);
  }
}

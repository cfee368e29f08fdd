package org.crosswind.game.consumables;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.GameObject;

/**
 * The poison object type, which passes for food or drink. Its hp is the dose, and it costs a
 * quarter of what is in the stomach.
 */
public final class BadFood implements Behaviour {
  private final Leftovers leftovers;
  private final Harm harm;

  public BadFood(Leftovers leftovers, Harm harm) {
    this.leftovers = leftovers;
    this.harm = harm;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player.tell(
        user,
        MessageType.APPLY_CURSED.plain(),
        "The " + self.name() + " was poisoned, and you retch.");
    Sounds.playTo(user, self, "poison");
    user.add(IntField.FOOD, -user.get(IntField.FOOD) / 4);
    if (self.get(IntField.HP) > 0) {
      harm.deal(user, self, self.get(IntField.HP), AttackType.POISON);
    }
    leftovers.useUp(self);
    return true;
  }
}

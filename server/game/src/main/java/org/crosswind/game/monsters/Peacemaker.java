package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The peacemaker, a spell effect that makes the monsters it passes over unaggressive for good, and
 * gives its caster their experience.
 */
public final class Peacemaker implements ActiveBehaviour {
  private final Awards awards;
  private final Dice dice;

  public Peacemaker(Awards awards, Dice dice) {
    this.awards = awards;
    this.dice = dice;
  }

  @Override
  public void onTurn(GameObject self) {
    GameObject caster = Owners.of(self);
    Square square = self.square();
    if (caster == null || square == null) {
      self.destroy();
      return;
    }
    GameObject victim = Allegiance.creatureOn(square);
    if (victim != null
        && victim.is(Flag.MONSTER)
        && !victim.is(Flag.UNAGGRESSIVE)
        && victim.get(LongField.EXP) != 0
        && dice.below(self.get(IntField.LEVEL)) > Math.max(1, victim.get(IntField.LEVEL))) {
      awards.gain(caster, victim.get(LongField.EXP), Skills.behind(self));
      victim.set(LongField.EXP, 0);
      Allegiance.calm(victim);
      victim.set(Flag.MONSTER, false);

      Player.tell(
          caster,
          MessageType.SPELL_SUCCESS.plain(),
          "The fight goes out of " + victim.name() + ".");
    }
  }
}

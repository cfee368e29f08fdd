package org.crosswind.game.spells;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.GearFields;
import org.crosswind.world.GameObject;

/**
 * A change-ability spell, such as a protection or strength, which lends its resistances, stats,
 * speed, senses and attack types for a while.
 */
public record ChangeAbility(Forces forces, Dice dice) implements Working {
  private static final int MOST_DICE = 100;

  @Override
  public void work(Cast cast) {
    GameObject target = SpellTargets.beneficiary(cast);
    GameObject spell = cast.spell();
    forces.give(
        cast,
        target,
        force -> {
          for (IntField field : IntField.RESISTANCES) {
            force.set(
                field,
                spell.get(field) == 0
                    ? 0
                    : Math.min(100, (long) spell.get(field) + cast.damageBonus()));
          }
          force.set(
              IntField.HP,
              spell.get(IntField.HP) == 0 ? 0 : (long) spell.get(IntField.HP) + cast.damageBonus());
          force.set(IntField.MOVE_TYPE, spell.get(IntField.MOVE_TYPE));
          force.set(IntField.ATTACKTYPE, cast.attackTypes());
          force.set(Flag.CAN_SEE_IN_DARK, spell.is(Flag.CAN_SEE_IN_DARK));
          force.set(Flag.XRAYS, spell.is(Flag.XRAYS));
          // Haste does less for those who are already quick.
          GearFields.setSpeedBonus(
              force, (long) (GearFields.speedBonus(spell) / Math.max(1, target.speed() + 0.5)));
          if (target.type() == ObjectType.PLAYER) {
            IntField.STATS.stream()
                .filter(stat -> spell.get(stat) > 0)
                .forEach(stat -> raise(target, force, stat, spell.get(stat)));
          }
        });
  }

  /** A three-sided die for each point in the spell, up to a total of 15 and five for each point. */
  private void raise(GameObject target, GameObject force, IntField stat, int points) {
    force.set(
        stat,
        Math.max(
            0,
            Math.min(
                dice.roll(Math.min(MOST_DICE, points), 3), 15 + 5L * points - target.get(stat))));
    if (force.get(stat) == 0) {
      Player.tell(target, Cast.FAILURE, "Your " + stat.key() + " is beyond this spell's help.");
    }
  }
}

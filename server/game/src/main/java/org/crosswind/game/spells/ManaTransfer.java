package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.fields.BulletFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The spells that transfer mana to the creature aimed at, or with a negative dam drain that
 * percentage. Too much mana is dangerous to hold.
 */
public record ManaTransfer(Conjuring conjuring, Afflictions afflictions, Dice dice)
    implements Working {
  private static final int MOST_DRAIN = 95;

  @Override
  public void work(Cast cast) {
    GameObject caster = cast.caster().head();
    int amount = cast.spell().get(IntField.DAM);
    GameObject target =
        SpellTargets.living(List.of(cast.ahead(), cast.origin())).stream()
            .filter(other -> other != caster)
            .findFirst()
            .orElse(amount > 0 && caster.is(Flag.ALIVE) ? caster : null);
    if (target == null) {
      throw Cast.silentFailure();
    }
    if (amount > 0) {
      charge(target, cast.damage(), cast.level());
      return;
    }
    long percent = Math.min(MOST_DRAIN, (long) cast.damageBonus() - amount);
    long drained = Math.max(0, target.get(IntField.SP)) * percent / 100;
    target.add(IntField.SP, -drained);
    if (caster.is(Flag.ALIVE)) {
      charge(caster, drained * percent / 100, cast.level());
    }
  }

  private void charge(GameObject holder, long mana, int level) {
    holder.add(IntField.SP, mana);
    double fullness =
        mana <= 0 || holder.get(IntField.MAXSP) <= 0
            ? 0
            : (double) holder.get(IntField.SP) / holder.get(IntField.MAXSP);
    if (fullness >= 2) {
      Player.tell(holder, Cast.TARGET, "Mana flows into you.");
      Player.tell(holder, MessageType.VICTIM_SPELL.plain(), "The mana bursts out of you as fire.");
      holder.set(IntField.SP, 2L * holder.get(IntField.MAXSP));
      GameObject fire = conjuring.create(StockName.EXPLODING_FIREBALL.id());
      BulletFields.setBurstDamage(fire, dice.between(1, level) / 5 + 1);
      BulletFields.setBurstRange(fire, dice.between(1, level) / 10 + 2);
      conjuring.place(fire, requireNonNull(holder.location()));
    } else if (fullness > 0) {
      Player.tell(
          holder,
          Cast.TARGET,
          fullness >= 1.66
              ? "You cannot hold much more mana than this."
              : fullness >= 1.25
                  ? "Your skin crackles with too much mana."
                  : "Mana flows into you.");
      if (fullness >= 1.5 && fullness < 1.66) {
        afflictions.confuse(holder);
      }
    }
  }
}

package org.crosswind.game.spells;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Pools;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/**
 * A healing spell, which restores hit points (dam and hp), mana (last_sp), grace (last_grace) and
 * food, and cures what its attack types would cause.
 */
public record Healing(
    Conjuring conjuring, Afflictions afflictions, Diseases diseases, Awards awards, Fortune fortune)
    implements Working {
  private static final Tone HEALED = MessageType.SPELL_HEAL.plain();
  private static final ImmutableMap<AttackType, Ailment> CURES =
      ImmutableMap.of(
          AttackType.POISON,
          Ailment.POISON,
          AttackType.CONFUSION,
          Ailment.CONFUSION,
          AttackType.BLIND,
          Ailment.BLINDNESS);

  @Override
  public void work(Cast cast) {
    GameObject patient = SpellTargets.beneficiary(cast);
    GameObject spell = cast.spell();
    int least = spell.get(IntField.HP);
    long healing =
        (long) spell.get(IntField.DAM)
            + (least == 0
                ? 0L
                : (long) least + fortune.high(cast.caster(), least, Math.max(least, 6)));
    boolean helped = healing > 0 && heal(patient, healing);
    helped |=
        refill(
            patient,
            IntField.SP,
            patient.get(IntField.MAXSP),
            SpellFields.manaRestored(spell),
            "Mana wells up in you.");
    helped |=
        refill(
            patient,
            IntField.GRACE,
            patient.get(IntField.MAXGRACE),
            SpellFields.graceRestored(spell),
            "You are in better grace.");
    helped |=
        refill(
            patient,
            IntField.FOOD,
            Pools.MAX_FOOD,
            spell.get(IntField.FOOD),
            "Your hunger is gone.");
    for (var cure : CURES.entrySet()) {
      helped |=
          cure.getKey().isIn(cast.attackTypes())
              && afflictions.cure(patient, cure.getValue(), HEALED);
    }
    helped |= AttackType.DISEASE.isIn(cast.attackTypes()) && cureDiseases(cast, patient);
    conjuring.show(cast.product(), patient.location());
    if (!helped) {
      // Someone whose potion or charge is not used up is told why.
      throw cast.isOwn() || healing > 0
          ? Cast.silentFailure()
          : new Refusal("There is nothing for that to heal.");
    }
  }

  private static boolean heal(GameObject patient, long amount) {
    int most = patient.get(IntField.MAXHP);
    boolean hurt =
        refill(
            patient,
            IntField.HP,
            most,
            amount,
            patient.get(IntField.HP) + amount >= most
                ? "Your wounds knit, and you are whole."
                : "Your wounds knit.");
    if (!hurt) {
      Player.tell(patient, Cast.FAILURE, "There is nothing for that to heal.");
    }
    return hurt;
  }

  private boolean cureDiseases(Cast cast, GameObject patient) {
    List<GameObject> cured = diseases.cure(patient, cast.caster().head().get(IntField.LEVEL));
    if (cast.player() != null) {
      cured.forEach(
          disease ->
              awards.gain(
                  cast.caster(),
                  disease.get(LongField.EXP),
                  Skills.known(cast.caster(), cast.skill())));
    }
    if (!cured.isEmpty()) {
      cast.tell(HEALED, "You drive the disease out.");
    }
    return !cured.isEmpty();
  }

  private static boolean refill(
      GameObject patient, IntField pool, int most, long amount, String feeling) {
    if (amount <= 0 || patient.get(pool) >= most) {
      return false;
    }
    Pools.fill(patient, pool, amount, most);
    Player.tell(patient, HEALED, feeling);
    return true;
  }
}

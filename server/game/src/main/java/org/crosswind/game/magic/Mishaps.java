package org.crosswind.game.magic;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.StockName;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Pools;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Spell failure effects: what happens when a spell, a prayer or the reading of a spellbook fails
 * badly. The further below 0 the failure, the worse.
 */
public final class Mishaps {
  private static final int PARALYSIS_STRENGTH = 99;
  private static final int MAX_STORM_DURATION = 40;

  private final Workings workings;
  private final ObjectFactory objects;
  private final Afflictions afflictions;
  private final Harm harm;
  private final Fortune fortune;
  private final Dice dice;
  private final boolean failureEffects;

  public Mishaps(
      Workings workings,
      ObjectFactory objects,
      Afflictions afflictions,
      Harm harm,
      Dice dice,
      Settings settings) {
    this.workings = workings;
    this.objects = objects;
    this.afflictions = afflictions;
    this.harm = harm;
    this.fortune = new Fortune(dice);
    this.dice = dice;
    failureEffects = settings.isOn(Setting.SPELL_FAILURE_EFFECTS);
  }

  void ofSpell(GameObject caster, int failure, int mana) {
    if (!failureEffects) {
      return;
    }
    if (failure > -80) {
      minorFailure(caster, failure);
    } else if (Ground.stopsSpells(requireNonNull(caster.location()))) {
      Player.tell(caster, Cast.FAILURE, "The mana has nowhere to go but into you.");
      harm.deal(caster, caster, 9998, AttackType.INTERNAL);
    } else {
      Player.tell(caster, Cast.FAILURE, "The mana tears loose.");
      int root = (int) Math.sqrt(mana);
      burst(StockName.LOOSE_MAGIC.id(), caster, mana > 25 ? 25 + root : mana, root, 0);
    }
  }

  /** For a prayer that costs more grace than the player has. The failure is the player's grace. */
  void ofPrayer(GameObject caster, int failure, int shortfall) {
    if (failure > -150) {
      minorFailure(caster, failure);
    } else {
      Player.tell(
          caster, Cast.FAILURE, "You have asked too much of " + Worship.godNameOf(caster) + ".");
      storm(StockName.GOD_POWER.id(), caster, Math.min(50, shortfall));
    }
  }

  private void minorFailure(GameObject caster, int failure) {
    if (failure <= -60) {
      Player.tell(caster, Cast.FAILURE, "The backlash roots you to the spot.");
      afflictions.paralyse(caster, PARALYSIS_STRENGTH);
    } else if (failure <= -40) {
      Player.tell(caster, Cast.FAILURE, "The backlash scatters your thoughts.");
      afflictions.confuse(caster);
    } else if (failure <= -20) {
      wonder(caster, SpellKind.CONE, Cast.FAILURE);
    }
  }

  /** For a cursed scroll or spellbook. */
  void ofCursedWriting(GameObject reader, int power) {
    ofReading(reader, failureEffects ? -dice.between(35, 100) : -35, power);
  }

  void ofReading(GameObject reader, int failure, int strength) {
    int power = Math.max(strength, -failure / 4);
    if (failure < 0 && failure > -15) {
      wonder(reader, SpellKind.WONDER, Tone.APPLY_FAILED);
    } else if (!failureEffects || failure > -35) {
      Player.tell(reader, Tone.APPLY_FAILED, "The words suck the mana out of you.");
      Pools.drain(reader, IntField.SP, fortune.low(reader, 0, Math.max(0, power - 1)));
    } else if (failure > -60) {
      Player.tell(reader, Tone.APPLY_FAILED, "The words muddle your mind.");
      afflictions.confuse(reader);
    } else if (failure > -70) {
      Player.tell(reader, Tone.APPLY_FAILED, "The words hold you fast.");
      afflictions.paralyse(reader, power);
    } else if (failure > -80) {
      Player.tell(reader, Tone.APPLY_FAILED, "The words sear your eyes.");
      afflictions.blind(reader, reader, power);
    } else {
      Player.tell(reader, Tone.APPLY_FAILED, "The mana tears loose.");
      storm(StockName.LOOSE_MAGIC.id(), reader, power);
    }
  }

  private void wonder(GameObject caster, SpellKind kind, Tone tone) {
    GameObject wonder = objects.create(StockName.SPELL_WONDER.id());
    Player.tell(caster, tone, "The magic twists into something else.");
    if (wonder != null) {
      wonder.set(IntField.SUBTYPE, kind.number());
      workings.run(new Cast(caster, caster, wonder, Direction.STAY));
    }
  }

  /**
   * Sets off an explosion, such as loose_magic or god_power, on a creature. Its reach and length
   * grow with its power.
   */
  public void storm(String archetype, GameObject victim, int power) {
    burst(archetype, victim, power, power / 5, power / 5);
  }

  private void burst(
      String archetype, GameObject victim, int damage, int extraRange, int extraDuration) {
    GameObject storm = objects.create(archetype);
    Square square = victim.location();
    if (storm != null && square != null) {
      storm.set(IntField.LEVEL, victim.get(IntField.LEVEL));
      storm.set(IntField.DAM, damage);
      storm.add(IntField.RANGE, extraRange);
      storm.set(
          IntField.DURATION,
          Math.min(MAX_STORM_DURATION, storm.get(IntField.DURATION) + extraDuration));
      square.addApart(storm);
    }
  }
}

package org.crosswind.game.afflictions;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.BiConsumer;
import org.crosswind.content.Internal;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.UsedUpFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.GearFields;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.jspecify.annotations.Nullable;

/**
 * Gives a creature poison, blindness, confusion, slowness and the like with no saving throw, and
 * cures them. Content that lacks an affliction's archetype does without it.
 */
public final class Afflictions {
  public static final Tone STAT_LOSS = MessageType.ATTRIBUTE_STAT_LOSS.plain();
  private static final Tone INFLICTED = MessageType.ATTACK_DID_HIT.plain();
  private static final ImmutableMap<IntField, String> STAT_NAMES =
      ImmutableMap.of(
          IntField.STR,
          "strength",
          IntField.DEX,
          "agility",
          IntField.CON,
          "health",
          IntField.WIS,
          "wisdom",
          IntField.CHA,
          "charm",
          IntField.INT,
          "wit",
          IntField.POW,
          "power");
  private static final int MOST_POISON_WEAKNESS = 10;
  private static final int LONGEST_BLINDNESS = 10;
  private static final int MAX_DEPLETION = -50;
  private static final int MOST_LUCK = 100;
  private static final double CONFUSION_SPEED = 0.05;

  private final ObjectFactory objects;
  private final Figures figures;
  private final Dice dice;

  public Afflictions(ObjectFactory objects, Figures figures, Dice dice) {
    this.objects = objects;
    this.figures = figures;
    this.dice = dice;
  }

  /**
   * Gives the victim the ailment's object unless it has one, and lets the caller set its fields.
   */
  private void afflict(
      GameObject victim,
      Ailment ailment,
      @Nullable String onset,
      BiConsumer<GameObject, Boolean> setFields) {
    GameObject present = ailment.in(victim);
    GameObject affliction = present != null ? present : objects.create(ailment.archetype.id());
    if (affliction != null) {
      affliction.set(Flag.APPLIED, true);
      setFields.accept(affliction, present == null);
      if (present == null) {
        victim.inventory().addApart(affliction);
      }
      if (present == null && onset != null) {
        Player.tell(victim, Ailment.ONSET, onset);
      }
      figures.refresh(victim);
    }
  }

  /** A stronger dose lasts longer and weakens more. A second one only adds a little time. */
  public void poison(GameObject victim, GameObject source, int dose) {
    afflict(
        victim,
        Ailment.POISON,
        "Poison spreads through you.",
        (poison, isNew) -> {
          UsedUpFields.addTurnsLeft(poison, isNew ? dose : 1);
          if (isNew) {
            poison.set(
                IntField.DAM,
                source.is(Flag.ALIVE)
                    ? poison.get(IntField.DAM) + source.get(IntField.LEVEL) / 2
                    : dose);
            poison.set(IntField.STR, -Math.min(MOST_POISON_WEAKNESS, dose / 3 + 2));
            poison.set(IntField.CON, -Math.min(MOST_POISON_WEAKNESS, dose / 4 + 1));
            poison.set(IntField.DEX, -Math.min(MOST_POISON_WEAKNESS, dose / 6 + 1));
            poison.set(IntField.INT, -Math.min(MOST_POISON_WEAKNESS, dose / 7));
            GameObject skill = Skills.behind(source);
            poison.set(TextField.SKILL, skill == null ? null : skill.get(TextField.SKILL));
            Owners.set(
                poison,
                Owners.responsible(source).type() == ObjectType.PLAYER
                    ? source
                    : Owners.of(source));
            tellAttacker(
                source,
                victim,
                "poison",
                source.type() == ObjectType.PLAYER
                    ? INFLICTED
                    : MessageType.ATTACK_PET_HIT.plain());
          }
        });
  }

  public void confuse(GameObject victim) {
    int unresisted = percentUnresisted(victim, AttackType.CONFUSION);
    int turns = Math.min(8 + Math.max(1, 5 * unresisted / 100), Math.max(2, 30 * unresisted / 100));
    afflict(
        victim,
        Ailment.CONFUSION,
        "Your head spins.",
        (force, isNew) ->
            ForceBuilder.from(force)
                .named("confusion")
                .subtype(Ailment.CONFUSION_SUBTYPE)
                .lasting(turns, CONFUSION_SPEED)
                .with(confusion -> confusion.set(Flag.CONFUSED, true)));
  }

  /**
   * Costs the victim three ticks for each point of strength, up to fifty, less by its resistance.
   */
  public void paralyse(GameObject victim, int strength) {
    int unresisted = percentUnresisted(victim, AttackType.PARALYZE);
    if (strength > 0 && unresisted > 0) {
      victim.setSpeedLeft(
          Math.max(
              victim.speedLeft() - victim.speed() * 3 * strength * unresisted / 100,
              -victim.speed() * unresisted / 2));
      if (!victim.is(Flag.PARALYZED)) {
        victim.set(Flag.PARALYZED, true);
        Player.tell(victim, Ailment.ONSET, "You cannot move a muscle.");
      }
    }
  }

  public void blind(GameObject victim, GameObject source, int strength) {
    int unresisted = percentUnresisted(victim, AttackType.BLIND);
    if (unresisted > 0) {
      afflict(
          victim,
          Ailment.BLINDNESS,
          "Everything goes black.",
          (blindness, isNew) -> {
            blindness.set(Flag.IS_BLIND, true);
            UsedUpFields.setTurnsLeft(
                blindness,
                Math.min(LONGEST_BLINDNESS, (long) UsedUpFields.turnsLeft(blindness) + strength));
            if (isNew) {
              // As in 1.75, resistance slows the count, and so makes blindness last longer.
              blindness.set(RealField.SPEED, blindness.speed() * unresisted / 100);
              tellAttacker(source, victim, "blind", INFLICTED);
            }
          });
    }
  }

  /**
   * Takes a thirtieth from the victim's speed for each point. A worse slowing replaces a milder
   * one, and ends sooner.
   */
  public void slow(GameObject victim, int points) {
    afflict(
        victim,
        Ailment.SLOWNESS,
        "Your limbs grow heavy.",
        (slowness, isNew) -> {
          boolean worse = GearFields.speedBonus(slowness) > -points;
          UsedUpFields.addTurnsLeft(slowness, isNew ? 0 : worse ? -3 : 1);
          if (isNew || worse) {
            GearFields.setSpeedBonus(slowness, -points);
          }
          if (worse && !isNew) {
            Player.tell(victim, Ailment.ONSET, "Your limbs grow heavier still.");
          }
        });
  }

  /** Makes the victim flee from whoever is behind the source, unless it has another foe. */
  public void scare(GameObject victim, GameObject source) {
    victim.set(Flag.SCARED, true);
    if (Foes.of(victim) == null) {
      Foes.set(victim, Owners.responsible(source));
    }
  }

  /** Depletes a random stat by one point. */
  public void deplete(GameObject victim) {
    deplete(victim, dice.pick(IntField.STATS));
  }

  /** Depletes the stat by one point, until the depletion is cured. */
  public void deplete(GameObject victim, IntField stat) {
    afflict(
        victim,
        Ailment.DEPLETION,
        null,
        (depletion, isNew) -> {
          depletion.set(stat, Math.max(MAX_DEPLETION, depletion.get(stat) - 1));
          Player.tell(victim, STAT_LOSS, "Some of your " + STAT_NAMES.get(stat) + " ebbs away.");
        });
  }

  /**
   * Changes the luck that a creature has from its deeds, such as killing players, and not from
   * equipment.
   */
  public void changeLuck(GameObject creature, int amount) {
    GameObject held = earnedLuck(creature);
    GameObject luck = held != null ? held : objects.create(StockName.LUCK.id());
    if (luck != null) {
      luck.set(Flag.APPLIED, true);
      luck.set(
          IntField.LUCK,
          Ints.constrainToRange(luck.get(IntField.LUCK) + amount, -MOST_LUCK, MOST_LUCK));
      creature.inventory().addApart(luck);
      figures.refresh(creature);
    }
  }

  /** That luck, good or bad, may move one point towards 0. The further from 0, the likelier. */
  public void fadeLuck(GameObject creature) {
    GameObject held = earnedLuck(creature);
    int luck = held == null ? 0 : held.get(IntField.LUCK);
    if (luck != 0 && dice.below(Math.abs(luck)) >= dice.below(30)) {
      changeLuck(creature, -Integer.signum(luck));
    }
  }

  private static @Nullable GameObject earnedLuck(GameObject creature) {
    return Inventories.ofArchetype(creature, StockName.LUCK.id());
  }

  /** Tells whether there was anything to cure. */
  public boolean cure(GameObject creature, Ailment ailment) {
    return cure(creature, ailment, Ailment.RELIEF);
  }

  /** The same, with the type of the message that the creature gets. */
  @Internal
  public boolean cure(GameObject creature, Ailment ailment, Tone tone) {
    GameObject affliction = ailment.in(creature);
    if (affliction == null) {
      return false;
    }
    String text =
        switch (ailment) {
          case POISON -> Ailment.POISON_CURED;
          case DEPLETION -> ailment.relief + depletedStats(affliction) + ".";
          default -> ailment.relief;
        };
    affliction.destroy();
    figures.refresh(creature);
    Player.tell(creature, tone, text);
    return true;
  }

  private static String depletedStats(GameObject depletion) {
    List<String> names =
        IntField.STATS.stream()
            .filter(stat -> depletion.get(stat) != 0)
            .map(STAT_NAMES::get)
            .toList();
    return names.isEmpty() ? "" : ": " + String.join(", ", names);
  }

  /** Ends an affliction or a force that has run out, and with it what it did to its holder. */
  public void end(GameObject effect) {
    GameObject holder = effect.holder();
    Ailment ailment = Ailment.of(effect);
    effect.destroy();
    if (holder != null) {
      figures.refresh(holder);
    }
    if (holder != null && ailment != null) {
      Player.tell(
          holder,
          ailment == Ailment.SLOWNESS ? MessageType.ATTRIBUTE_STAT_GAIN.plain() : Ailment.RELIEF,
          ailment.relief);
    }
  }

  private static int percentUnresisted(GameObject victim, AttackType type) {
    return 100 - Ints.constrainToRange(victim.get(type.resistance()), -100, 100);
  }

  private static void tellAttacker(GameObject source, GameObject victim, String verb, Tone tone) {
    GameObject author = Owners.responsible(source);
    if (author != victim) {
      Player.tell(
          author,
          tone,
          (author == source ? "You " + verb : "Your " + source.name() + " " + verb + "s")
              + " "
              + victim.name()
              + ".");
    }
  }
}

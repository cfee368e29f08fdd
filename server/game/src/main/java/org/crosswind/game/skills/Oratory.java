package org.crosswind.game.skills;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;

/** The oratory skill, which makes a pet of a peaceful creature. A poor speech may anger it. */
public final class Oratory implements Technique {
  private final Pets pets;
  private final Fortune fortune;

  public Oratory(Pets pets, Fortune fortune) {
    this.pets = pets;
    this.fortune = fortune;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject listener = attempt.ahead(other -> other.is(Flag.MONSTER));
    if (listener == null) {
      throw new Refusal(Attempt.FAILURE, "You have no audience there.");
    }
    attempt.succeed("You address the " + listener.name() + ".");
    GameObject owner = Owners.of(listener);
    String name = "The " + listener.name();
    if (Allegiance.hasFixedMood(listener)
        || !(listener.is(Flag.UNAGGRESSIVE) || listener.is(Flag.FRIENDLY))) {
      attempt.fail(name + " is in no mood for speeches.");
    } else if (owner == attempt.body()) {
      attempt.succeed(name + " hangs on your every word.");
    } else if (owner == null || !listener.is(Flag.FRIENDLY)) {
      return persuade(attempt, listener);
    } else if (attempt.level() > listener.get(IntField.LEVEL)) {
      Pets.requireRoom(attempt.body());
      makePet(attempt, listener);
    } else {
      attempt.succeed(name + " stays true to its master.");
    }
    return 0;
  }

  private long persuade(Attempt attempt, GameObject listener) {
    GameObject speaker = attempt.body();
    Pets.requireRoom(speaker);
    int level = listener.get(IntField.LEVEL);
    int charisma = speaker.get(IntField.CHA);
    int chance = 2 * attempt.level() + (charisma - 2 * listener.get(IntField.INT)) / 2;
    if (chance > 0 && fortune.high(speaker, 0, chance - 1) - 1 > level) {
      listener.set(LongField.EXP, listener.get(LongField.EXP) / 5);
      long earned = attempt.worth(listener);
      listener.set(LongField.EXP, 0);
      makePet(attempt, listener);
      return earned;
    }
    if (attempt.level() + (charisma - 10) / 2 < fortune.low(speaker, 1, 2 * level)) {
      attempt.fail("The " + listener.name() + " takes offence!");
      if (listener.is(Flag.FRIENDLY)) {
        pets.release(listener);
      }
      Allegiance.provoke(listener, speaker);
    } else {
      attempt.succeed("The " + listener.name() + " is not convinced.");
    }
    return 0;
  }

  private void makePet(Attempt attempt, GameObject listener) {
    pets.adopt(listener, attempt.body());
    // What it kills is then credited to oratory.
    listener.set(TextField.SKILL, attempt.skill().get(TextField.SKILL));
    attempt.succeed("The " + listener.name() + " is won over, and will follow you.");
  }
}

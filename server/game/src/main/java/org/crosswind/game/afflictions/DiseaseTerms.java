package org.crosswind.game.afflictions;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.jspecify.annotations.Nullable;

/** A view of a disease object, which names its reused fields for what they mean. */
@Internal
public record DiseaseTerms(GameObject disease) {
  private static final int MAX_RANGE = 25;

  /** The chance in 127 that an exposure infects. */
  int contagion() {
    return disease.get(IntField.WC);
  }

  int reach() {
    return Math.min(MAX_RANGE, Math.abs(disease.get(IntField.MAGIC)));
  }

  /** How many percent worse the symptoms get with each turn. */
  int progression() {
    return disease.get(IntField.AC);
  }

  boolean leavesImmunity() {
    return disease.get(IntField.LAST_HEAL) == 0;
  }

  /**
   * The race field lists the races and names that can catch it. A "*" stands for all but the
   * undead.
   */
  boolean canInfect(GameObject creature) {
    String hosts = Strings.nullToEmpty(disease.get(TextField.RACE));

    return creature.is(Flag.ALIVE)
        && !Movement.passesAll(creature)
        && ((creature.is(Flag.UNDEAD) ? hosts.equals(RaceLists.UNDEAD) : hosts.contains("*"))
            || RaceLists.mentionsRaceOrName(hosts, creature));
  }

  /**
   * The creature's object of that type with the disease's name. An immunity has the type of a sign.
   */
  @Nullable GameObject findWithSameName(GameObject creature, ObjectType type) {
    return Inventories.named(creature, type, disease.name());
  }

  /** The highest level of it that the creature is immune to; -1 if none. */
  int immunityOf(GameObject creature) {
    GameObject immunity = findWithSameName(creature, ObjectType.SIGN);
    return immunity == null ? -1 : immunity.get(IntField.LEVEL);
  }

  /**
   * Restarts the timers of a copy that was just caught, and makes it less contagious than its
   * source.
   */
  void resetForNewHost() {
    disease.set(IntField.FOOD, disease.get(IntField.MAXGRACE));
    disease.set(IntField.VALUE, disease.get(IntField.MAXHP));
    disease.add(IntField.WC, -disease.get(IntField.LAST_GRACE));
    disease.set(IntField.MOVE_BLOCK, 0);
  }

  /** Counts off a turn in a host or outside one, and tells whether it was the last. */
  boolean runsOut(boolean hosted) {
    IntField left = hosted ? IntField.FOOD : IntField.VALUE;
    if (disease.get(hosted ? IntField.FOOD : IntField.MAXHP) > 0) {
      disease.add(left, -1);
      return disease.get(left) <= 0;
    }
    return !hosted && disease.get(left) == 0;
  }

  /**
   * Makes the disease more harmful, and longer and more catching. A trait that it lacks stays at 0.
   */
  public void worsen(int harm, int length) {
    Map.of(
            IntField.WC,
            length / 2,
            IntField.AC,
            harm,
            IntField.LAST_EAT,
            -harm,
            IntField.HP,
            -harm,
            IntField.SP,
            -harm)
        .forEach((field, more) -> disease.add(field, disease.get(field) == 0 ? 0 : more));
    Map.of(IntField.MAGIC, length / 4, IntField.MAXHP, length, IntField.MAXGRACE, length)
        .forEach((field, more) -> disease.add(field, disease.get(field) > 0 ? more : 0));
    List.of(IntField.DAM, IntField.MAXSP)
        .forEach(field -> disease.add(field, (long) harm * Integer.signum(disease.get(field))));
    if (disease.get(IntField.LAST_SP) != 0) {
      disease.set(IntField.LAST_SP, Math.max(1, disease.get(IntField.LAST_SP) - 2L * harm));
    }
  }
}

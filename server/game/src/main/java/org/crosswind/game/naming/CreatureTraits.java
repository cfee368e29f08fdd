package org.crosswind.game.naming;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.primitives.Longs;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.races.Dragon;
import org.crosswind.game.stats.Gear;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/** Describes a monster's abilities, for examining it and for books. */
public final class CreatureTraits {
  /** By the least number of fifteenths of a square per tick. */
  private static final NavigableMap<Integer, String> SPEEDS =
      ImmutableSortedMap.of(
          0,
          "sluggish",
          1,
          "slow",
          2,
          "steady",
          3,
          "quick",
          5,
          "very quick",
          7,
          "racing",
          11,
          "a blur");

  private static final ImmutableMap<Flag, String> ABILITIES =
      ImmutableMap.<Flag, String>builder()
          .put(Flag.UNDEAD, "undead")
          .put(Flag.SEE_INVISIBLE, "sees the invisible")
          .put(Flag.CAN_USE_WEAPON, "uses weapons")
          .put(Flag.CAN_USE_BOW, "uses bows")
          .put(Flag.CAN_USE_ARMOUR, "uses armour")
          .put(Flag.CAN_USE_RING, "uses rings")
          .put(Flag.CAN_USE_SCROLL, "uses scrolls")
          .put(Flag.CAN_USE_RANGE, "uses wands and rods")
          .put(Flag.CAN_USE_SKILL, "uses skills")
          .put(Flag.CAN_CAST_SPELL, "casts spells")
          .put(Flag.FRIENDLY, "friendly")
          .put(Flag.UNAGGRESSIVE, "peaceable")
          .put(Flag.HITBACK, "harmful to strike")
          .put(Flag.STEALTH, "stealthy")
          .buildOrThrow();

  /** By quarters of its hit points. */
  private static final ImmutableList<String> HEALTH =
      ImmutableList.of("close to death", "badly wounded", "wounded", "lightly wounded", "unharmed");

  private CreatureTraits() {}

  public static String of(Attributes creature) {
    double speed = Math.abs(creature.get(RealField.SPEED));
    BracketedNotes notes =
        new BracketedNotes()
            .when(speed > 0, requireNonNull(SPEEDS.floorEntry((int) (speed * 15))).getValue())
            .flags(creature, ABILITIES);
    if (creature instanceof GameObject body && body.type() == ObjectType.PLAYER) {
      addPlayersTraits(notes, body);
    }
    return notes.attacks(creature).paths(creature).resistances(creature).toString();
  }

  private static void addPlayersTraits(BracketedNotes notes, GameObject body) {
    var gear = new Gear(body);
    Powers.REGENERATION.forEach((field, label) -> notes.figure(label, gear.sustaining(field)));
    notes.figure("luck", body.get(IntField.LUCK));
    GameObject claws = Dragon.isDragon(body) ? Skills.known(body, "clawing") : null;
    if (claws != null) {
      notes.attacks("Claws", claws);
    }
  }

  /** The same for a kind of monster, with the spells that its treasure list gives it. */
  @Internal
  public static String of(Archetype kind, Content content) {
    TreasureList list = content.treasures().find(kind.get(TextField.RANDOMITEMS));
    Stream<String> spells =
        (list == null ? Stream.<Treasure>of() : list.entries().stream())
            .map(entry -> content.archetypes().find(entry.arch()))
            .filter(Objects::nonNull)
            .filter(each -> each.type() == ObjectType.SPELL)
            .map(Archetype::name)
            .distinct();
    return of(kind) + new BracketedNotes().list("Spells", spells);
  }

  /** How the monster's level compares with the viewer's, and how badly it is hurt. */
  public static String condition(GameObject monster, GameObject viewer) {
    int lead = monster.get(IntField.LEVEL) - viewer.get(IntField.LEVEL);
    long quarters =
        (monster.get(IntField.HP) + 1L) * 4 / Math.max(1, monster.get(IntField.MAXHP) + 1L);
    return "It seems "
        + (lead > 0 ? "mightier than you" : lead < 0 ? "weaker than you" : "a match for you")
        + ", and is "
        + HEALTH.get((int) Longs.constrainToRange(quarters, 0, 4))
        + "."
        + (monster.inventory().find(ObjectType.POISONING) == null
            ? ""
            : " Poison is at work in it.");
  }
}

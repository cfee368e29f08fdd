package org.crosswind.protocol.view;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The numbers that the protocol gives to statistics and skills. */
public final class StatNumbers {
  public static final ImmutableMap<IntField, Integer> STATS =
      ImmutableMap.of(
          IntField.STR,
          5,
          IntField.INT,
          6,
          IntField.WIS,
          7,
          IntField.DEX,
          8,
          IntField.CON,
          9,
          IntField.CHA,
          10,
          IntField.POW,
          22);

  static final ImmutableMap<IntField, Integer> FIGURES =
      ImmutableMap.<IntField, Integer>builder()
          .put(IntField.HP, 1)
          .put(IntField.MAXHP, 2)
          .put(IntField.SP, 3)
          .put(IntField.MAXSP, 4)
          .put(IntField.GRACE, 23)
          .put(IntField.MAXGRACE, 24)
          .putAll(STATS)
          .put(IntField.LEVEL, 12)
          .put(IntField.WC, 13)
          .put(IntField.AC, 14)
          .put(IntField.DAM, 15)
          .put(IntField.FOOD, 18)
          .buildOrThrow();

  /** Numbered from 100. The protocol has no numbers for the others. */
  static final ImmutableList<AttackType> RESISTED =
      ImmutableList.copyOf(
          EnumSet.complementOf(
              EnumSet.of(
                  AttackType.WEAPONMAGIC,
                  AttackType.CANCELLATION,
                  AttackType.CHAOS,
                  AttackType.COUNTERSPELL,
                  AttackType.GODPOWER,
                  AttackType.INTERNAL,
                  AttackType.LIFE_STEALING,
                  AttackType.DISEASE)));

  public static final int FIRST_SKILL = 140;

  /** JXClient leaves on a skill number above 189. */
  private static final int MAX_SKILLS = 50;

  private static final Logger LOG = LoggerFactory.getLogger(StatNumbers.class);

  private final List<Archetype> skills = new ArrayList<>();
  private final Map<String, Integer> skillNumbers = new HashMap<>();

  private final Supplier<Map<String, Integer>> current;

  public StatNumbers(Content content) {
    current =
        content.derive(
            () -> {
              number(content.archetypesOf(ObjectType.SKILL));
              return skillNumbers;
            });
    var unused = current.get();
  }

  /** Clients remember the numbers, so a reload only adds to them. */
  private void number(List<Archetype> all) {
    for (Archetype skill : all) {
      if (skills.size() == MAX_SKILLS && !skillNumbers.containsKey(skillName(skill))) {
        LOG.warn(
            "{}: clients can show only {} skills, so not '{}'",
            skill.source(),
            MAX_SKILLS,
            skillName(skill));
      } else if (skillNumbers.putIfAbsent(skillName(skill), FIRST_SKILL + skills.size()) == null) {
        skills.add(skill);
      }
    }
  }

  public static String skillName(Attributes skill) {
    return requireNonNullElse(skill.get(TextField.SKILL), skill.name());
  }

  /** In order of number. */
  public List<Archetype> skills() {
    return skills.subList(0, current.get().size());
  }

  public @Nullable Integer ofSkill(Attributes skill) {
    return current.get().get(skillName(skill));
  }
}
